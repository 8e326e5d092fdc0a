package org.nasion.analysis.artifact;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.nasion.learning.network.Sample;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Scalp;

/** A candidate whose truth is known. */
record Lesson(Pattern pattern, Sample sample) {
    private static final long POP_ONSET_MICROS = Times.SECOND / 10;
    /** A discharge's truth spans its sharp part, and its slow wave follows. */
    private static final long SLOW_WAVE_MICROS = Times.SECOND / 3;
    /** Calling an artifact by the wrong name does less harm than rejecting clean EEG. */
    private static final double WRONG_KIND_WEIGHT = 0.3;

    static List<Lesson> from(Scene scene) {
        List<Lesson> lessons = new ArrayList<>();
        List<Finding> artifacts = scene.artifacts();
        List<Span> brain = Span.union(scene.brainEvents().stream()
                .map(event -> event.span().widened(SLOW_WAVE_MICROS))
                .toList());
        scene.forEachBlock(block -> {
            for (Candidate candidate : Survey.of(block).candidates()) {
                List<Finding> near = artifacts.stream()
                        .filter(artifact -> artifact.span().overlaps(candidate.span()))
                        .toList();
                boolean known = scene.labelled().contains(candidate.pattern().kind());
                if (near.stream().anyMatch(artifact -> is(candidate, artifact, block.scalp()))) {
                    lessons.add(of(candidate, true, 1));
                } else if (near.isEmpty() && (known || Coverage.within(brain, candidate.span()) > 0)) {
                    lessons.add(of(candidate, false, 1));
                } else if ((known || isMostly(candidate, near))
                        && near.stream().allMatch(artifact -> isOtherKind(candidate.pattern(), artifact))) {
                    lessons.add(of(candidate, false, WRONG_KIND_WEIGHT));
                }
            }
        });
        return lessons;
    }

    private static Lesson of(Candidate candidate, boolean artifact, double weight) {
        return new Lesson(candidate.pattern(), Sample.of(candidate.features(), artifact, weight));
    }

    /** Whether a labelled artifact accounts for the candidate. None accounts for muscle, which comes on top. */
    private static boolean isMostly(Candidate candidate, List<Finding> near) {
        return candidate.pattern() != Pattern.BURST
                && near.stream()
                        .anyMatch(artifact -> 2 * artifact.span().overlapMicros(candidate.span())
                                >= candidate.span().durationMicros());
    }

    private static boolean isOtherKind(Pattern pattern, Finding artifact) {
        ArtifactKind kind = ArtifactKind.of(artifact);
        return (kind != pattern.kind() && kind != ArtifactKind.OTHER)
                || (pattern == Pattern.GAZE && !isSideways(artifact));
    }

    private static boolean is(Candidate candidate, Finding artifact, Scalp scalp) {
        Span found = candidate.span(), truth = artifact.span();
        long shared = found.overlapMicros(truth);
        return ArtifactKind.of(artifact) == candidate.pattern().kind()
                && switch (candidate.pattern()) {
                    case BLINK, FOREHEAD_BLINK -> !isSideways(artifact) && truth.contains(found.middleMicros());
                    case GAZE -> isSideways(artifact);
                    case POP ->
                        Math.abs(found.startMicros() - truth.startMicros()) <= POP_ONSET_MICROS
                                && SignalQuality.touches(
                                        artifact,
                                        scalp.sensors()
                                                .get(candidate.strongest())
                                                .name());
                    case BURST, SWING -> 2 * shared >= Math.min(found.durationMicros(), truth.durationMicros());
                };
    }

    private static boolean isSideways(Finding eye) {
        return !eye.channels().isEmpty()
                && Set.of("F7", "F8").contains(eye.channels().get(0));
    }

    boolean artifact() {
        return sample.label() == 1;
    }

    Lesson weighted(double factor) {
        return new Lesson(pattern, new Sample(sample.inputs(), sample.label(), factor * sample.weight()));
    }

    static List<Sample> samplesOf(List<Lesson> lessons, Pattern pattern) {
        return lessons.stream()
                .filter(lesson -> lesson.pattern == pattern)
                .map(Lesson::sample)
                .toList();
    }
}
