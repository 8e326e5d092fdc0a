package org.nasion.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nasion.mark.MarkStatus.ACCEPTED;
import static org.nasion.mark.MarkStatus.ADDED;
import static org.nasion.mark.MarkStatus.CORRECTED;
import static org.nasion.mark.MarkStatus.DISPUTED;
import static org.nasion.mark.MarkStatus.PROPOSED;
import static org.nasion.mark.MarkStatus.REJECTED;
import static org.nasion.review.Scripted.NORA;
import static org.nasion.review.Scripted.TINA;
import static org.nasion.review.Scripted.TOM;
import static org.nasion.review.Scripted.idAt;
import static org.nasion.review.Scripted.muscle;
import static org.nasion.review.Scripted.spike;
import static org.nasion.review.Scripted.spikes;
import static org.nasion.review.Scripted.statuses;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Outcome;
import org.nasion.base.ProblemException;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.training.Example;

class ReviewTest {
    private final Path folder;
    private Workspace workspace;
    private Review review;

    ReviewTest(@TempDir Path folder) {
        this.folder = folder;
        workspace = Workspace.open(folder);
        review = workspace.review(Scripted.FINGERPRINT);
        Scripted.run(review, spikes("one", 10, 130, 250));
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    private void restart() {
        workspace.close();
        workspace = Workspace.open(folder);
        review = workspace.review(Scripted.FINGERPRINT);
    }

    private void decide(Reviewer reviewer, Change... changes) {
        review.decide(reviewer, List.of(changes));
    }

    @Test
    void everyKindOfDecisionIsThereAfterARestart() {
        decide(
                TOM,
                Change.accept(idAt(review, 0)).withComment("'; DROP TABLE action; -- 극파"),
                Change.reject(idAt(review, 1), "blink"),
                Change.correct(idAt(review, 2), spike(400)),
                Change.add(spike(500)));
        List<Mark> before = review.marks().all();
        restart();

        assertThat(statuses(review)).containsExactly(ACCEPTED, REJECTED, CORRECTED, ADDED);
        assertThat(review.marks().all()).isEqualTo(before);
        assertThat(before.get(0).comment()).isEqualTo("'; DROP TABLE action; -- 극파");
        assertThat(before.get(1).reason()).isEqualTo("blink");
        assertThat(before.get(2).finding()).isEqualTo(spike(400));
    }

    @Test
    void anActionWithAnUnknownMarkChangesNothing() {
        assertThatThrownBy(() -> decide(TOM, Change.accept(idAt(review, 0)), Change.accept("m0")))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("m0");
        restart();
        assertThat(statuses(review)).containsOnly(PROPOSED);
    }

    @Test
    void undoAndRedoTakeWholeActionsAndSurviveRestarts() {
        decide(TOM, Change.accept(idAt(review, 0)));
        decide(TOM, Change.reject(idAt(review, 0), ""), Change.add(spike(300)));
        restart();
        review.undo(TOM);
        assertThat(statuses(review)).containsExactly(ACCEPTED, PROPOSED, PROPOSED);
        restart();
        review.redo(TOM);
        assertThat(statuses(review)).containsExactly(REJECTED, PROPOSED, PROPOSED, ADDED);
        assertThat(review.history(idAt(review, 0)))
                .extracting(line -> line.step() + " " + line.verb())
                .containsExactly("MADE ACCEPT", "MADE REJECT", "UNDONE REJECT", "REDONE REJECT");
    }

    @Test
    void nobodyUndoesAnothersWorkAndANewDecisionEndsRedo() {
        decide(TOM, Change.accept(idAt(review, 0)));
        assertThat(review.undo(TINA)).isEmpty();
        review.undo(TOM);
        decide(TOM, Change.accept(idAt(review, 1)));
        assertThat(review.redo(TOM)).isEmpty();
        assertThat(statuses(review)).containsExactly(PROPOSED, ACCEPTED, PROPOSED);
    }

    @Test
    void disagreementIsDisputedUntilANeurologistSettlesIt() {
        String id = idAt(review, 0);
        decide(TOM, Change.accept(id));
        decide(NORA, Change.reject(id, "wicket spike"));
        decide(TINA, Change.reject(id, ""));
        assertThat(statuses(review).get(0)).isEqualTo(DISPUTED);

        decide(NORA, Change.reject(id, "wicket spike"));
        assertThat(review.marks().all().get(0).verdict())
                .isEqualTo(new Mark.Verdict(REJECTED, List.of("Nora"), true, "wicket spike", ""));

        review.undo(NORA);
        assertThat(statuses(review).get(0)).isEqualTo(DISPUTED);
    }

    @Test
    void aDisputeEndsWhenOneSideGivesWay() {
        String id = idAt(review, 0);
        decide(TOM, Change.accept(id));
        decide(TINA, Change.correct(id, muscle(10, 1)));
        assertThat(statuses(review).get(0)).isEqualTo(DISPUTED);
        decide(TOM, Change.accept(id));
        assertThat(statuses(review).get(0)).isEqualTo(CORRECTED);
    }

    @Test
    void agreementGivesCohensKappa() {
        // The table 20, 5, 10, 15 has an observed agreement of 0.7 and one by chance of 0.5.
        Scripted.run(
                review, spikes("many", IntStream.range(0, 50).asDoubleStream().toArray()));
        List<String> ids = review.marks().stream().map(Mark::id).toList();
        review.decide(
                TINA,
                IntStream.range(0, 50)
                        .mapToObj(i -> verdict(ids.get(i), i < 25))
                        .toList());
        review.decide(
                TOM,
                IntStream.range(0, 50)
                        .mapToObj(i -> verdict(ids.get(i), i < 20 || i >= 40))
                        .toList());

        assertThat(review.agreement()).containsExactly(new Agreement("Tina", "Tom", 20, 15, 5, 10));
        assertThat(review.agreement().get(0).kappa()).isCloseTo(0.4, within(1e-12));
    }

    private static Change verdict(String id, boolean accept) {
        return accept ? Change.accept(id) : Change.reject(id, "");
    }

    @Test
    void aNewModelAsksNobodyTwiceAndLosesNoDecision() {
        decide(TOM, Change.accept(idAt(review, 0)), Change.reject(idAt(review, 1), ""), Change.add(spike(300)));
        Scripted.run(review, spikes("two", 10.02, 10.17, 250.01, 300.01));
        assertThat(statuses(review)).containsExactly(ACCEPTED, PROPOSED, REJECTED, PROPOSED, ADDED);

        review.undo(TOM);
        assertThat(review.marks().all())
                .hasSize(4)
                .allMatch(mark -> mark.model().equals("two"));
    }

    @Test
    void anIdFromEitherModelMeansTheDecidedMark() {
        String old = idAt(review, 0);
        Scripted newer = spikes("two", 10.02);
        Scripted.run(review, newer);
        decide(TOM, Change.accept(old));
        decide(TINA, Change.reject(newer.detections().get(0).id(Scripted.FINGERPRINT), ""));
        assertThat(statuses(review)).containsExactly(DISPUTED);
    }

    @Test
    void aCommentThatWasClearedHidesNoNewDetection() {
        decide(TOM, Change.comment(idAt(review, 0), "look again"));
        decide(TOM, Change.comment(idAt(review, 0), ""));
        Scripted.run(review, spikes("two", 10.02));
        assertThat(review.marks().all()).extracting(Mark::model).containsExactly("two");
    }

    @Test
    void aRejectedBlipDoesNotHideALongSeizure() {
        Finding blip = new Finding(MarkKind.SEIZURE, "", Span.ofSeconds(400, 5), List.of());
        Scripted.run(review, Scripted.of(AnalysisKind.SEIZURES, "one", 0.9, blip));
        decide(TOM, Change.reject(idAt(review, 3), ""));
        Scripted.run(
                review,
                Scripted.of(
                        AnalysisKind.SEIZURES,
                        "two",
                        0.9,
                        new Finding(MarkKind.SEIZURE, "", Span.ofSeconds(401, 60), List.of())));
        assertThat(statuses(review)).endsWith(REJECTED, PROPOSED);
    }

    @Test
    void aSpikesConfidenceFollowsTheArtifactsInForceListedOrNot() {
        Scripted artifacts = Scripted.of(AnalysisKind.ARTIFACTS, "one", 0.9, muscle(100, 40));
        Scripted.run(review, Set.of(AnalysisKind.SPIKES), artifacts);
        assertThat(review.marks().stream().map(Mark::shownByDefault)).containsExactly(true, false, true);

        Scripted.run(review, artifacts);
        decide(TOM, Change.reject(idAt(review, 1), ""));
        assertThat(review.marks().all()).hasSize(4).allMatch(Mark::shownByDefault);
        assertThat(review.results().artifacts()).isEmpty();
    }

    @Test
    void reopeningComputesNothingAndGivesTheStoredSeries() {
        restart();
        assertThat(Scripted.run(review, spikes("one"))).containsExactly(new Outcome.Done(AnalysisKind.SPIKES, true));
        assertThat(review.marks().size()).isEqualTo(3);
        assertThat(review.results().series(AnalysisKind.SPIKES, "start"))
                .extracting(series -> series.at(0, 0))
                .containsExactly(0f, 120f, 240f, 360f, 480f);
    }

    @Test
    void noticesWhatAnotherConnectionDecidesAndAnalyses() {
        AtomicInteger news = new AtomicInteger();
        String id = idAt(review, 0);
        review.addListener(news::incrementAndGet);
        review.refresh();
        assertThat(news).hasValue(0);
        try (Workspace other = Workspace.open(folder)) {
            Review theirs = other.review(Scripted.FINGERPRINT);
            theirs.decide(TINA, List.of(Change.accept(id)));
            Scripted.run(theirs, Scripted.of(AnalysisKind.ARTIFACTS, "one", 0.9, muscle(500, 2)));
        }
        review.refresh();
        assertThat(news).hasValue(1);
        assertThat(statuses(review)).containsExactly(ACCEPTED, PROPOSED, PROPOSED, PROPOSED);
    }

    @Test
    void examplesAreOnlyWhatPeopleSettledAndNeedNoRecording() {
        Scripted.run(review, spikes("five", 10, 20, 30, 40, 50));
        review.measureWith(finding -> Evidence.NONE.with("measured", 1));
        decide(
                TOM,
                Change.accept(idAt(review, 0)),
                Change.reject(idAt(review, 1), "blink"),
                Change.accept(idAt(review, 2)),
                Change.correct(idAt(review, 3), muscle(40, 1)),
                Change.comment(idAt(review, 4), "hm"),
                Change.add(spike(60)));
        decide(TINA, Change.reject(idAt(review, 2), ""));
        restart();

        Evidence measured = Evidence.NONE.with("measured", 1);
        assertThat(workspace.examples(AnalysisKind.SPIKES))
                .containsExactly(
                        new Example(Scripted.FINGERPRINT, spike(10), true, "", Evidence.NONE.with("onset", 10)),
                        new Example(Scripted.FINGERPRINT, spike(20), false, "blink", Evidence.NONE.with("onset", 20)),
                        new Example(
                                Scripted.FINGERPRINT,
                                spike(40),
                                false,
                                "muscle artifact",
                                Evidence.NONE.with("onset", 40)),
                        new Example(Scripted.FINGERPRINT, spike(60), true, "", measured));
        assertThat(workspace.examples(AnalysisKind.ARTIFACTS))
                .containsExactly(new Example(Scripted.FINGERPRINT, muscle(40, 1), true, "", measured));
    }

    @Test
    void aMarkThatCannotBeMeasuredIsKeptAndMeasuredLater() {
        review.measureWith(finding -> {
            throw new ProblemException("the network drive is gone");
        });
        decide(TOM, Change.add(spike(60)));
        assertThat(statuses(review)).contains(ADDED);
        assertThat(workspace.examples(AnalysisKind.SPIKES)).isEmpty();

        review.measureWith(finding -> Evidence.NONE.with("measured", 1));
        review.measureMissing();
        assertThat(workspace.examples(AnalysisKind.SPIKES)).hasSize(1);
    }

    @Test
    void marksKeptUpStepByStepEqualMarksLoadedAfresh() {
        Random random = new Random(5);
        List<Reviewer> people = List.of(TOM, TINA, NORA);
        for (int step = 0; step < 150; step++) {
            Reviewer who = people.get(random.nextInt(3));
            String id = idAt(review, random.nextInt(review.marks().size()));
            double onset = 112 + random.nextInt(16);
            Finding finding = random.nextBoolean() ? spike(onset) : muscle(onset - 0.5, 1 + random.nextInt(9));
            switch (random.nextInt(9)) {
                case 0 -> decide(who, Change.accept(id));
                case 1 -> decide(who, Change.reject(id, ""));
                case 2 -> decide(who, Change.correct(id, finding));
                case 3 -> decide(who, Change.add(finding));
                case 4, 5 -> review.undo(who);
                case 6 -> review.redo(who);
                case 7 -> Scripted.run(review, spikes("s" + step, 113, onset + 0.01, 122, 500));
                default ->
                    Scripted.run(review, Scripted.of(AnalysisKind.ARTIFACTS, "a" + step, 0.8, muscle(onset - 0.5, 3)));
            }
            assertThat(review.marks().all())
                    .as("step %d", step)
                    .isEqualTo(workspace.review(Scripted.FINGERPRINT).marks().all());
        }
    }

    @Test
    void ofVeryManyAddedMarksTheRestAreMeasuredLater() {
        review.measureWith(finding -> {
            java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
            return Evidence.NONE.with("measured", 1);
        });
        review.decide(
                TOM,
                IntStream.range(0, 3000)
                        .mapToObj(i -> Change.add(spike(100 + i * 0.1)))
                        .toList());
        assertThat(review.unmeasured())
                .isPositive()
                .isEqualTo(3000 - workspace.examples(AnalysisKind.SPIKES).size());
        review.measureWith(finding -> Evidence.NONE.with("measured", 1));
        review.measureMissing();
        assertThat(review.unmeasured()).isZero();
        assertThat(workspace.examples(AnalysisKind.SPIKES)).hasSize(3000);
    }
}
