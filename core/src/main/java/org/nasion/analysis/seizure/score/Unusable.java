package org.nasion.analysis.seizure.score;

import java.util.List;
import org.nasion.analysis.artifact.detect.Saturation;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;

/** Where most channels are at the amplifier's limit, nothing can be said about seizures. */
public final class Unusable {
    /** The features of a step reach this far. */
    private static final long REACH_MICROS = 3 * Times.SECOND;
    /** Less than this between two saturated stretches cannot be judged either. */
    private static final double LEAST_USABLE_SECONDS = 5;

    private static final long PROBE_MICROS = 12 * Times.SECOND;

    private Unusable() {}

    /** Reads only the first seconds of a recording that starts usable. */
    public static boolean throughout(ScalpReader reader) {
        List<Span> cores = reader.cores();
        if (cores.isEmpty()) {
            return false;
        }
        Span first = cores.get(0);
        Span probe = new Span(first.startMicros(), Math.min(first.endMicros(), first.startMicros() + PROBE_MICROS));
        return !Saturation.spans(reader.read(probe, 0)).isEmpty()
                && cores.stream()
                        .allMatch(core -> Spans.minus(List.of(core), reached(reader.read(core))).stream()
                                .allMatch(usable ->
                                        usable.durationSeconds() < LEAST_USABLE_SECONDS && !usable.equals(core)));
    }

    /** Takes the score away from the steps that saturation reaches. */
    public static void silence(float[] scores, FeatureTrack track, Block block) {
        List<Span> saturated = reached(block);
        for (int step = 0; step < scores.length && !saturated.isEmpty(); step++) {
            if (saturated.stream().anyMatch(track.spanOf(step)::overlaps)) {
                scores[step] = SeizureModel.NO_EEG;
            }
        }
    }

    private static List<Span> reached(Block block) {
        return Saturation.spans(block).stream()
                .map(span -> span.widened(REACH_MICROS))
                .toList();
    }
}
