package org.nasion.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.Marks;
import org.nasion.recording.Span;

class EegFactsTest {
    @Test
    void onlyConfirmedMarksAreFindingsAndTheUndecidedAreCounted() {
        Map<String, String> facts = factsOf(
                mark(MarkKind.SPIKE, "F7", MarkStatus.ACCEPTED),
                mark(MarkKind.SPIKE, "F7", MarkStatus.CORRECTED),
                mark(MarkKind.SPIKE, "O2", MarkStatus.PROPOSED),
                mark(MarkKind.SPIKE, "O2", MarkStatus.DISPUTED),
                mark(MarkKind.SPIKE, "C3", MarkStatus.REJECTED),
                mark(MarkKind.SEIZURE, "T7", MarkStatus.PROPOSED));
        assertThat(facts)
                .containsEntry("Discharges", "F7, left anterior temporal: 2 confirmed, uncommon (one every 30 min).")
                .containsEntry("Seizures", "None confirmed; 1 mark undecided.");
        assertThat(facts.get("Undecided marks")).contains("1 seizure, 2 discharges.", "disagree on 1");
    }

    @Test
    void theResearchScreenIsMentionedOnlyOnceAccepted() {
        for (MarkStatus status : List.of(MarkStatus.PROPOSED, MarkStatus.REJECTED, MarkStatus.DISPUTED)) {
            assertThat(factsOf(mark(MarkKind.SCHIZOPHRENIA_SCREEN, "Cz", status)))
                    .isEqualTo(factsOf());
        }
        assertThat(factsOf(mark(MarkKind.SCHIZOPHRENIA_SCREEN, "Cz", MarkStatus.ACCEPTED))
                        .get("Research screen"))
                .contains("research screen, not a diagnosis");
    }

    @ParameterizedTest
    @CsvSource({
        "23, RARE",
        "24, UNCOMMON",
        "288, UNCOMMON",
        "289, OCCASIONAL",
        "1440, OCCASIONAL",
        "1441, FREQUENT",
        "8640, FREQUENT",
        "8641, ABUNDANT"
    })
    void incidenceWordsChangeAtTheirCustomaryLimits(int inADay, Incidence expected) {
        assertThat(Incidence.of(inADay, 86_400)).isEqualTo(expected);
    }

    @Test
    void aShareIsNeverRoundedToAllOrNothing() {
        assertThat(List.of(
                        Wording.percent(999, 1000),
                        Wording.percent(1, 1000),
                        Wording.percent(5, 5),
                        Wording.percent(0, 5)))
                .containsExactly("99%", "under 1%", "100%", "0%");
    }

    private static Map<String, String> factsOf(Mark... marks) {
        Findings findings = new Findings(Marks.of(List.of(marks)));
        return EegFacts.list(
                        findings,
                        new PosteriorRhythm.Unmeasured("untested"),
                        Location.of(findings.confirmed(MarkKind.SPIKE)),
                        3600)
                .stream()
                .collect(Collectors.toMap(Facts.Fact::label, Facts.Fact::text));
    }

    private static Mark mark(MarkKind kind, String electrode, MarkStatus status) {
        Finding finding = new Finding(kind, "", Span.ofSeconds(5, 1), List.of(electrode));
        return new Mark(
                kind + electrode + status,
                finding,
                0.9,
                null,
                Evidence.NONE,
                "",
                new Mark.Verdict(status, List.of(), true, "", ""));
    }
}
