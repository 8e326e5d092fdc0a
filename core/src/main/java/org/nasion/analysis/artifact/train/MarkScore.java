package org.nasion.analysis.artifact.train;

import java.util.List;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.analysis.artifact.paper.Epoch;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.signal.Block;

/** One method's shown marks against one scene's truth. */
record MarkScore(LabelledEeg scene, List<Span> recorded, List<Finding> marks) {
    private static final long EPOCH_MICROS = Times.SECOND * Epoch.SAMPLES / Block.FAST_HZ;
    private static final long SPOILING_MICROS = Times.SECOND / 10;

    /** Epochs by truth and verdict. One that an artifact barely touches is neither bad nor clean. */
    record Epochs(long all, long badPassed, long clean, long cleanLost) {
        static final Epochs NONE = new Epochs(0, 0, 0, 0);

        Epochs plus(Epochs other) {
            return new Epochs(
                    all + other.all, badPassed + other.badPassed, clean + other.clean, cleanLost + other.cleanLost);
        }

        /** R01 of equation 6: P(bad) times P(passed, given bad). */
        double risk() {
            return (double) badPassed / (double) all;
        }
    }

    static MarkScore of(LabelledEeg scene, Analysis analysis) {
        try (Recording recording = scene.recording().open()) {
            return new MarkScore(
                    scene,
                    Span.union(Spans.recorded(recording.info())),
                    MemoryResults.of(recording, List.of(analysis)).artifacts());
        }
    }

    static boolean spoils(Span artifact, Span epoch) {
        return artifact.overlaps(epoch)
                && artifact.overlapMicros(epoch) >= Math.min(SPOILING_MICROS, artifact.durationMicros() / 2);
    }

    Epochs epochs() {
        List<Span> truth = Finding.covered(scene.artifacts());
        List<Span> marked = Finding.covered(marks);
        Epochs sum = Epochs.NONE;
        for (Span segment : recorded) {
            for (long start = segment.startMicros();
                    start + EPOCH_MICROS <= segment.endMicros();
                    start += EPOCH_MICROS) {
                Span epoch = new Span(start, start + EPOCH_MICROS);
                boolean clean = Spans.microsWithin(truth, epoch) == 0;
                boolean bad = !clean && truth.stream().anyMatch(artifact -> spoils(artifact, epoch));
                boolean rejected = Spans.microsWithin(marked, epoch) > 0;
                sum = sum.plus(new Epochs(1, bad && !rejected ? 1 : 0, clean ? 1 : 0, clean && rejected ? 1 : 0));
            }
        }
        return sum;
    }

    List<Finding> truthOf(ArtifactKind kind) {
        return ofKind(scene.artifacts(), kind);
    }

    List<Finding> marksOf(ArtifactKind kind) {
        return ofKind(marks, kind);
    }

    private static List<Finding> ofKind(List<Finding> findings, ArtifactKind kind) {
        return findings.stream()
                .filter(finding -> ArtifactKind.of(finding) == kind)
                .toList();
    }

    /** How many of the findings some of the others overlap. */
    static long overlapped(List<Finding> findings, List<Finding> others) {
        List<Span> covered = Finding.covered(others);
        return findings.stream()
                .filter(finding -> Spans.microsWithin(covered, finding.span().widened(1)) > 0)
                .count();
    }

    long cleanMicros() {
        return Spans.micros(Spans.minus(recorded, Finding.covered(scene.artifacts())));
    }

    long cleanLostMicros() {
        return Spans.micros(Spans.minus(Finding.covered(marks), Finding.covered(scene.artifacts())));
    }

    List<Span> cleanSeizures() {
        return Spans.minus(Finding.covered(events(MarkKind.SEIZURE)), Finding.covered(scene.artifacts()));
    }

    List<Span> artifactInSeizures() {
        return Spans.shared(Finding.covered(events(MarkKind.SEIZURE)), Finding.covered(scene.artifacts()));
    }

    List<Finding> events(MarkKind kind) {
        return scene.brainEvents().stream()
                .filter(event -> event.kind() == kind)
                .toList();
    }
}
