package org.nasion.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.nasion.recording.Times;
import org.nasion.report.form.Line;
import org.nasion.report.form.ReportClock;
import org.nasion.report.form.Topic;

class FindingLinesTest {
    private static final ReportClock NIGHT =
            new ReportClock(LocalDateTime.of(2031, 5, 17, 23, 59, 30), "UTC", 3600 * Times.SECOND);
    private static final List<String> EVERYWHERE =
            List.of("F3", "F4", "Fz", "Fp1", "Fp2", "C3", "C4", "Cz", "F7", "F8", "P3", "P4");

    private final List<Mark> marks = new ArrayList<>();
    private Set<String> readersNames = Set.of();

    @Test
    void onlyConfirmedMarksAreFindingsAndAnOpenSeizureIsNotPassedOver() {
        spike(5, "F7 spike", MarkStatus.ACCEPTED, true, List.of("F7"));
        spike(50, "F7 spike", MarkStatus.CORRECTED, true, List.of("F7"));
        spike(60, "O2 spike", MarkStatus.PROPOSED, false, List.of("O2"));
        spike(70, "O2 spike", MarkStatus.DISPUTED, true, List.of("O2"));
        spike(80, "C3 spike", MarkStatus.REJECTED, true, List.of("C3"));
        add(new Finding(MarkKind.SEIZURE, "", Span.ofSeconds(100, 30), List.of("T7")), "", MarkStatus.PROPOSED, false);
        assertThat(printed(lines().under(Topic.DISCHARGES)))
                .containsExactly(
                        "F7 spike|Left anterior temporal, maximal at F7. 2 discharges; uncommon (one every 30 min). First at 23:59:35 on 17 May (day 1).|");
        assertThat(printed(lines().seizures()))
                .containsExactly(
                        "Seizures|None confirmed. 1 possible seizure marked by the software was not reviewed.|");
    }

    @Test
    void aGeneralisedGroupIsOneFindingUnderItsNameAndEachBurstCountsOnce() {
        for (int burst = 0; burst < 4; burst++) {
            for (int cycle = 0; cycle < 10; cycle++) {
                List<String> field = new ArrayList<>(EVERYWHERE);
                Collections.rotate(field, cycle % 3 == 0 ? 0 : cycle);
                if (cycle != 4) {
                    spike(
                            100 + 200 * burst + cycle / 3.0,
                            "Generalised 3 Hz spike-wave",
                            MarkStatus.ACCEPTED,
                            true,
                            field);
                }
            }
        }
        assertThat(printed(lines().under(Topic.DISCHARGES)))
                .singleElement()
                .asString()
                .startsWith(
                        "Generalised 3 Hz spike-wave|Generalised, largest in the frontal regions. 4 bursts at 3 Hz lasting up to 3.1 s;")
                .contains("one every 15 min")
                .doesNotContain("F3");
    }

    @Test
    void aBurstThatFellIntoSeveralGroupsCountsOnceButTwoFociStayApart() {
        IntStream.range(0, 9)
                .forEach(cycle -> spike(
                        10 + cycle / 3.0,
                        cycle % 3 == 0 ? "F3 spike" : "Fz spike",
                        MarkStatus.ACCEPTED,
                        true,
                        EVERYWHERE));
        IntStream.range(0, 8)
                .forEach(i -> spike(
                        100 + i / 2.0,
                        i % 2 == 0 ? "T7 spike" : "T8 spike",
                        MarkStatus.ACCEPTED,
                        true,
                        List.of(i % 2 == 0 ? "T7" : "T8")));
        assertThat(printed(lines().under(Topic.DISCHARGES)))
                .satisfiesExactly(
                        left -> assertThat(left).startsWith("T7 spike|"),
                        right -> assertThat(right).startsWith("T8 spike|"),
                        burst -> assertThat(burst).startsWith("Fz spike|").contains("1 burst at 3 Hz"));
    }

    @Test
    void aFocusThatFiresEverySecondIsNoBurst() {
        IntStream.range(0, 20).forEach(second -> spike(second, "T7 spike", MarkStatus.ACCEPTED, true, List.of("T7")));
        assertThat(printed(lines().under(Topic.DISCHARGES)))
                .singleElement()
                .asString()
                .contains("20 discharges")
                .doesNotContain("burst");
    }

    @Test
    void aPatternTakesItsDischargesAndKeepsTheReadersNameForThem() {
        add(
                new Finding(MarkKind.PATTERN, "lpd", Span.ofSeconds(10, 30), List.of("T7", "F7")),
                "",
                MarkStatus.ACCEPTED,
                true);
        IntStream.range(10, 40)
                .forEach(second -> spike(second, "Left focus", MarkStatus.ACCEPTED, true, List.of("T7")));
        spike(300, "Left focus", MarkStatus.ACCEPTED, true, List.of("T7"));
        spike(20.5, "T8 spike", MarkStatus.ACCEPTED, true, List.of("T8"));
        assertThat(printed(lines().under(Topic.DISCHARGES)))
                .hasSize(2)
                .first()
                .asString()
                .contains("LPD", "1 run", "1 single discharge")
                .doesNotContain("Left focus");
        readersNames = Set.of("Left focus");
        assertThat(printed(lines().under(Topic.DISCHARGES)))
                .hasSize(2)
                .first()
                .asString()
                .startsWith("Left focus|")
                .contains("1 run");
    }

    @Test
    void rhythmicDeltaIsSlowingAndNoDischarge() {
        add(
                new Finding(MarkKind.PATTERN, "grda", Span.ofSeconds(10, 30), List.of("F3")),
                "",
                MarkStatus.ACCEPTED,
                true);
        assertThat(printed(lines().under(Topic.SLOWING)))
                .singleElement()
                .asString()
                .startsWith("Generalised rhythmic delta activity (GRDA)|Generalised");
        assertThat(printed(lines().discharges())).containsExactly("Discharges|None confirmed.|");
    }

    @Test
    void whatOnlyATechnicianConfirmedSaysSoAndNeverLeads() {
        IntStream.range(0, 40).forEach(i -> spike(10 * i, "Wickets", MarkStatus.ACCEPTED, false, List.of("T8")));
        spike(500, "F7 spike", MarkStatus.ACCEPTED, true, List.of("F7"));
        spike(600, "F7 spike", MarkStatus.ACCEPTED, false, List.of("F7"));
        assertThat(lines().under(Topic.DISCHARGES))
                .extracting(line -> line.label() + ": " + line.caveat())
                .containsExactly(
                        "F7 spike: 1 of its 2 marks confirmed by a technician only.",
                        "Wickets: Confirmed by a technician only, not by a neurologist.");
    }

    @Test
    void aGroupWithPeaksOnBothSidesIsGivenNoSide() {
        IntStream.range(0, 9)
                .forEach(i -> spike(10 * i, "Temporal", MarkStatus.ACCEPTED, true, List.of(i % 3 == 0 ? "T8" : "T7")));
        assertThat(printed(lines().under(Topic.DISCHARGES)).get(0))
                .contains("On both sides")
                .doesNotContain("Left");
    }

    @Test
    void theResearchScreenIsMentionedOnlyOnceAccepted() {
        Finding screen = new Finding(MarkKind.SCHIZOPHRENIA_SCREEN, "normal", Span.ofSeconds(0, 60), List.of());
        Stream.of(MarkStatus.PROPOSED, MarkStatus.REJECTED, MarkStatus.DISPUTED)
                .forEach(status -> add(screen, "", status, true));
        assertThat(lines().screen()).isEmpty();
        add(screen, "", MarkStatus.ACCEPTED, true);
        assertThat(lines().screen().orElseThrow().text().toString()).contains("research screen, not a diagnosis");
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            The file names no unit; µV is assumed. Set the unit (--unit) if that is wrong. | The file names no unit; µV is assumed.
            The EEG is far too small to be in uV; if it is in mV or V, set the unit (--unit). | The EEG is far too small to be in uV.
            Label A--b lasts 0.5 s. | Label A--b lasts 0.5 s.
            """)
    void aNoticeLosesItsHintForTheCommandLine(String notice, String printed) {
        assertThat(Appendix.withoutHints(notice)).isEqualTo(printed);
    }

    private FindingLines lines() {
        return new FindingLines(new Findings(Marks.of(marks), readersNames), NIGHT, 3600);
    }

    private static List<String> printed(List<Line> lines) {
        return lines.stream()
                .map(line -> line.label() + "|" + line.text() + "|" + line.caveat())
                .toList();
    }

    private void spike(double seconds, String group, MarkStatus status, boolean byNeurologist, List<String> channels) {
        add(new Finding(MarkKind.SPIKE, "", Span.ofSeconds(seconds, 0.06), channels), group, status, byNeurologist);
    }

    private void add(Finding finding, String group, MarkStatus status, boolean byNeurologist) {
        marks.add(new Mark(
                "m" + marks.size(),
                finding,
                0.9,
                null,
                Evidence.NONE,
                group,
                new Mark.Verdict(status, List.of(), byNeurologist, "", "")));
    }
}
