package org.nasion.simulation;

import java.util.List;
import org.nasion.recording.Annotation;
import org.nasion.recording.Span;

/**
 * How a synthetic patient's state changes with time.
 *
 * @param name tells it from other courses in a fingerprint
 * @param sleepDepth from 0, awake, to 1
 * @param fastGain of beta and of the muscle's tone
 * @param seizures in which the heart races
 */
record Course(
        String name,
        Waveform sleepDepth,
        Waveform alphaGain,
        Waveform fastGain,
        List<Span> seizures,
        List<Annotation> notes) {
    static final double CYCLE_SECONDS = 90 * 60;
    private static final double AWAKE_SECONDS = 25 * 60;

    /** Awake at first; then slow waves replace the alpha rhythm and give way to it again, once a cycle. */
    static final Course PLAIN =
            new Course("", Course::cycling, t -> 1 - 0.8 * cycling(t), t -> 1, List.of(), List.of());

    private static double cycling(double seconds) {
        double half = (CYCLE_SECONDS - AWAKE_SECONDS) / 2;
        return Waves.hump(half, half).at(seconds % CYCLE_SECONDS - AWAKE_SECONDS);
    }
}
