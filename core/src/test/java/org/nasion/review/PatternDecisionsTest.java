package org.nasion.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.pattern.Patterns;
import org.nasion.recording.Span;

class PatternDecisionsTest {
    private static final MarkStatus OPEN = MarkStatus.PROPOSED, YES = MarkStatus.ACCEPTED, NO = MarkStatus.REJECTED;

    private final Workspace workspace;
    private final Review review;
    private final String pattern;

    /** In order of onset: a spike before, the pattern, two of its discharges, and a spike on the other side. */
    PatternDecisionsTest(@TempDir Path folder) {
        workspace = Workspace.open(folder);
        review = workspace.review(Scripted.FINGERPRINT);
        Finding right = new Finding(MarkKind.SPIKE, "spike", Span.ofSeconds(140, 0.06), List.of("F8"));
        Scripted.run(
                review,
                Scripted.of(
                        AnalysisKind.SPIKES,
                        "one",
                        0.6,
                        Scripted.spike(5),
                        Scripted.spike(20),
                        Scripted.spike(130),
                        right),
                Scripted.of(
                        AnalysisKind.PATTERNS,
                        "rules",
                        0.9,
                        new Finding(MarkKind.PATTERN, "lpd", Span.ofSeconds(10, 200), List.of("T7"))));
        pattern = Scripted.idAt(review, 1);
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    @Test
    void aPatternTakesTheDischargesOfItsTimeAndSideInOneUndoableStep() {
        assertThat(review.decide(Scripted.TOM, List.of(Change.accept(pattern)))).containsExactly(pattern);
        assertThat(Scripted.statuses(review)).containsExactly(OPEN, YES, YES, YES, OPEN);
        assertThat(review.tally().marks()).isEqualTo(3);
        assertThat(review.tally().decided()).isEqualTo(1);
        review.undo(Scripted.TOM);
        assertThat(Scripted.statuses(review)).containsOnly(OPEN);
    }

    @Test
    void aChangeOfMindTakesThemAgainButNotOneThatWasDecidedByItself() {
        review.decide(Scripted.TOM, List.of(Change.accept(pattern)));
        review.decide(Scripted.TOM, List.of(Change.accept(Scripted.idAt(review, 2))));
        review.decide(Scripted.TOM, List.of(Change.reject(pattern, "ECG")));
        assertThat(Scripted.statuses(review)).containsExactly(OPEN, NO, YES, NO, OPEN);
        assertThat(Patterns.countedOnce(review.marks().shown())).hasSize(4);
    }

    @Test
    void anUndecidedPatternIsPartOfAConfirmedSeizureThatCoversMostOfIt() {
        review.decide(Scripted.TOM, List.of(Change.add(seizure(10, 100))));
        assertThat(Patterns.countedOnce(review.marks().shown()))
                .extracting(Mark::id)
                .contains(pattern);
        review.decide(Scripted.TOM, List.of(Change.add(seizure(120, 80))));
        assertThat(Patterns.countedOnce(review.marks().shown()))
                .extracting(Mark::id)
                .doesNotContain(pattern);
        review.decide(Scripted.TOM, List.of(Change.accept(pattern)));
        assertThat(Patterns.countedOnce(review.marks().shown()))
                .extracting(Mark::id)
                .contains(pattern);
    }

    @Test
    void itsDischargesOutsideThatSeizureThenCountByThemselves() {
        review.decide(Scripted.TOM, List.of(Change.add(seizure(40, 170))));
        assertThat(Patterns.countedOnce(review.marks().shown()))
                .filteredOn(mark -> mark.kind() == MarkKind.SPIKE)
                .extracting(mark -> Math.round(mark.span().startMicros() / 1e6))
                .containsExactly(5L, 20L, 140L);
    }

    private static Finding seizure(double onset, double seconds) {
        return new Finding(MarkKind.SEIZURE, "", Span.ofSeconds(onset, seconds), List.of());
    }

    @Test
    void aRowOfItsOwnComesBeforeThePattern() {
        review.decide(Scripted.TOM, List.of(Change.reject(Scripted.idAt(review, 3), ""), Change.accept(pattern)));
        assertThat(Scripted.statuses(review)).containsExactly(OPEN, YES, YES, NO, OPEN);
    }

    @Test
    void rhythmicDeltaTakesNoSpikes() {
        review.decide(
                Scripted.TOM,
                List.of(Change.correct(
                        pattern, new Finding(MarkKind.PATTERN, "lrda", Span.ofSeconds(10, 200), List.of("T7")))));
        assertThat(Scripted.statuses(review)).containsExactly(OPEN, MarkStatus.CORRECTED, OPEN, OPEN, OPEN);
    }

    @Test
    void onlyANeurologistsRulingSetsAnotherReadersDecisionAside() {
        String spike = Scripted.idAt(review, 0);
        review.decide(Scripted.TOM, List.of(Change.accept(spike)));
        review.rule(Scripted.NORA, List.of(Change.reject(spike, "")));
        assertThat(Scripted.statuses(review)).first().isEqualTo(NO);
        review.undo(Scripted.NORA);
        assertThat(Scripted.statuses(review)).first().isEqualTo(YES);
        review.rule(Scripted.TINA, List.of(Change.reject(spike, "")));
        assertThat(Scripted.statuses(review)).first().isEqualTo(MarkStatus.DISPUTED);
    }
}
