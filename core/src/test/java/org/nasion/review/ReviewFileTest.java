package org.nasion.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nasion.mark.MarkStatus.ACCEPTED;
import static org.nasion.mark.MarkStatus.ADDED;
import static org.nasion.mark.MarkStatus.DISPUTED;
import static org.nasion.mark.MarkStatus.PROPOSED;
import static org.nasion.mark.MarkStatus.REJECTED;
import static org.nasion.review.Scripted.FINGERPRINT;
import static org.nasion.review.Scripted.TINA;
import static org.nasion.review.Scripted.TOM;
import static org.nasion.review.Scripted.idAt;
import static org.nasion.review.Scripted.spike;
import static org.nasion.review.Scripted.spikes;
import static org.nasion.review.Scripted.statuses;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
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

class ReviewFileTest {
    private final Path file;
    private final Workspace home;
    private final Workspace away;
    private final Review ours;
    private final Review theirs;

    ReviewFileTest(@TempDir Path folder) {
        file = folder.resolve("review.nasion");
        home = Workspace.open(folder.resolve("home"));
        away = Workspace.open(folder.resolve("away"));
        ours = home.review(FINGERPRINT);
        theirs = away.review(FINGERPRINT);
        Scripted.run(theirs, spikes("one", 10, 20, 30));
        theirs.measureWith(finding -> Evidence.NONE.with("measured", 1));
        theirs.decide(
                TINA,
                List.of(
                        Change.accept(idAt(theirs, 0)),
                        Change.reject(idAt(theirs, 1), "blink"),
                        Change.add(spike(40))));
    }

    @AfterEach
    void close() {
        home.close();
        away.close();
    }

    private ReviewFile.Merged carry(Review from, Review to) {
        ReviewFile.write(from, file);
        return ReviewFile.merge(file, to);
    }

    @Test
    void carriesMarksResultsAndExamplesToAWorkspaceThatNeverSawTheRecording() {
        ReviewFile.write(theirs, file);
        ReviewFile.merge(file, home);
        assertThat(ours.marks().all()).isEqualTo(theirs.marks().all());
        assertThat(home.examples(AnalysisKind.SPIKES)).hasSize(3).isEqualTo(away.examples(AnalysisKind.SPIKES));
        assertThat(Scripted.run(ours, spikes("one"))).containsExactly(new Outcome.Done(AnalysisKind.SPIKES, true));
    }

    @Test
    void mergingLosesNoDecisionOfEitherSideEvenUnderDifferentModels() {
        Scripted.run(ours, spikes("two", 10.01, 20.01, 30.01));
        ours.decide(TOM, List.of(Change.reject(idAt(ours, 0), ""), Change.accept(idAt(ours, 2))));
        carry(theirs, ours);
        carry(ours, theirs);
        assertThat(statuses(ours)).containsExactly(DISPUTED, REJECTED, ACCEPTED, ADDED);
        assertThat(theirs.marks().all()).isEqualTo(ours.marks().all());
    }

    @Test
    void aSecondImportChangesNothingAndDoesNotBringBackWhatWasUndone() {
        assertThat(carry(theirs, ours)).isEqualTo(new ReviewFile.Merged(FINGERPRINT, 3, 1));
        ours.undo(TINA);
        assertThat(ReviewFile.merge(file, ours)).isEqualTo(new ReviewFile.Merged(FINGERPRINT, 0, 0));
        assertThat(statuses(ours)).containsExactly(PROPOSED, PROPOSED, PROPOSED);
    }

    @Test
    void keepsBothSidesSignedReportsAndAddsUpWhatWasRead() {
        ours.documents().seal("signed/1", "ours");
        theirs.documents().seal("signed/1", "theirs");
        ours.settings().addReadRanges(List.of(Span.ofSeconds(0, 10)));
        theirs.settings().addReadRanges(List.of(Span.ofSeconds(10, 10)));
        carry(theirs, ours);
        carry(ours, theirs);
        carry(theirs, ours);
        assertThat(ours.documents().names("signed/").stream().flatMap(name -> ours.documents().read(name).stream()))
                .containsExactlyInAnyOrder("ours", "theirs");
        assertThat(ours.settings().readRanges()).containsExactly(Span.ofSeconds(0, 20));
    }

    @Test
    void refusesAnotherRecordingsFile() {
        Review other = home.review("another");
        assertThatThrownBy(() -> carry(theirs, other)).hasMessageContainingAll("review.nasion", "another recording");
        assertThat(other.marks().size()).isZero();
    }

    @Test
    void aDamagedFileIsImportedWholeOrNotAtAll() throws IOException {
        ReviewFile.write(theirs, file);
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(3);
        int refused = 0;
        for (int round = 0; round < 60; round++) {
            byte[] bytes = Arrays.copyOf(whole, round % 4 == 0 ? random.nextInt(1, whole.length) : whole.length);
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            Files.write(file, bytes);
            List<Mark> before = home.review(FINGERPRINT).marks().all();
            try {
                ReviewFile.merge(file, ours);
                assertThat(home.review(FINGERPRINT).marks().all())
                        .isEqualTo(theirs.marks().all());
            } catch (ProblemException e) {
                assertThat(home.review(FINGERPRINT).marks().all()).isEqualTo(before);
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(30);
    }

    @Test
    void anActionOfManyPartsTravelsWholeAndOneUndoTakesItBack() {
        theirs.decide(
                TINA,
                IntStream.range(0, 1201)
                        .mapToObj(i -> Change.add(spike(50 + i * 0.3)))
                        .toList());
        assertThat(carry(theirs, ours).decisions()).isEqualTo(1204);
        assertThat(carry(theirs, ours).decisions()).isZero();
        assertThat(home.review(FINGERPRINT).marks().all())
                .isEqualTo(theirs.marks().all());
        assertThat(ours.undo(TINA)).hasSize(1201);
        assertThat(ours.marks().size()).isEqualTo(4);
    }

    @Test
    void aRecordingKeepsOneScreenMarkWhoeverAddsOne() {
        Function<String, Finding> verdict = word ->
                new Finding(MarkKind.SCHIZOPHRENIA_SCREEN, word, Span.ofSeconds(word.length() * 10.0, 10), List.of());
        Scripted.run(theirs, Scripted.of(AnalysisKind.SCHIZOPHRENIA, "one", 0.7, verdict.apply("indeterminate")));
        theirs.decide(TINA, List.of(Change.accept(idAt(theirs, 4))));
        theirs.decide(TINA, List.of(Change.add(verdict.apply("normal"))));
        ours.decide(TOM, List.of(Change.add(verdict.apply("normal")), Change.add(verdict.apply("schizophrenia"))));
        assertThat(ours.marks().size()).isOne();
        carry(theirs, ours);
        assertThat(ours.marks().all())
                .filteredOn(mark -> mark.kind().isWholeRecording())
                .extracting(Mark::status)
                .containsExactly(DISPUTED);
        assertThatThrownBy(() -> ours.decide(TOM, List.of(Change.correct(idAt(ours, 0), verdict.apply("normal")))))
                .hasMessageContaining("has one");
    }
}
