package org.nasion.analysis.schizophrenia.common;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nasion.analysis.Method;
import org.nasion.analysis.schizophrenia.PaperSeries;
import org.nasion.mark.Evidence;
import org.nasion.recording.Times;

/**
 * What the screen measures in the clean intervals of one minute. It is all kept in the mark's evidence.
 *
 * @param numbers which of the minute's two-second intervals were clean
 * @param paper for each of those, the {@link PaperSeries}; empty without Cz
 * @param features for each of those, its covariances; like the next three, empty without all 16 electrodes
 * @param conditions what shows the protocol and the equipment; empty too in evidence that release 0.1.0 stored
 */
public record Minute(
        long startMicros,
        int[] numbers,
        List<float[]> paper,
        List<float[]> features,
        float[] spectrum,
        float[] pattern,
        float[] conditions,
        int ageYears) {
    public static final List<String> ELECTRODES =
            List.of("F7", "F3", "F4", "F8", "T7", "C3", "Cz", "C4", "T8", "P7", "P3", "Pz", "P4", "P8", "O1", "O2");

    public static final int INTERVALS = 30;
    public static final int FEWEST_INTERVALS = 16;
    public static final long INTERVAL_MICROS = IntervalSpectrum.SECONDS * Times.SECOND;
    /** Of a recording in which nothing could be measured. */
    public static final Minute NONE =
            new Minute(0, new int[0], List.of(), List.of(), new float[0], new float[0], new float[0], AgeRange.UNKNOWN);

    /** A float holds 24 bits exactly, so the start is stored in two halves. */
    private static final int HALF_BITS = 22;

    public static Optional<Minute> in(Evidence evidence) {
        float[] about = evidence.get("screen.minute");
        if (about.length < 3) {
            return Optional.empty();
        }
        int[] numbers = Arrays.stream(Vectors.doubles(evidence.get("screen.intervals")))
                .mapToInt(number -> (int) number)
                .toArray();
        return Optional.of(new Minute(
                ((long) about[0] << HALF_BITS) + (long) about[1],
                numbers,
                split(evidence.get("screen.paper"), numbers.length),
                split(evidence.get("screen.features"), numbers.length),
                evidence.get("screen.spectrum"),
                evidence.get("screen.pattern"),
                evidence.get("screen.conditions"),
                (int) about[2]));
    }

    public Evidence addTo(Evidence evidence) {
        return evidence.with(
                        "screen.minute",
                        (float) (startMicros >> HALF_BITS),
                        (float) (startMicros & ((1L << HALF_BITS) - 1)),
                        (float) ageYears)
                .with(
                        "screen.intervals",
                        Vectors.floats(Arrays.stream(numbers).asDoubleStream().toArray()))
                .with("screen.paper", flattened(paper))
                .with("screen.spectrum", spectrum)
                .with("screen.pattern", pattern)
                .with("screen.conditions", conditions)
                .with("screen.features", flattened(features));
    }

    /** Whether the method has all that it needs. */
    public boolean serves(Method method) {
        return (method == Method.PUBLISHED ? paper : features).size() >= FEWEST_INTERVALS;
    }

    public float[] meanFeatures() {
        return Vectors.mean(features);
    }

    public double[] series(PaperSeries series) {
        return paper.stream().mapToDouble(values -> values[series.column()]).toArray();
    }

    public Minute withCovariances(
            List<float[]> newFeatures, float[] newSpectrum, float[] newPattern, float[] newConditions) {
        return new Minute(startMicros, numbers, paper, newFeatures, newSpectrum, newPattern, newConditions, ageYears);
    }

    public Minute withoutAge() {
        return new Minute(startMicros, numbers, paper, features, spectrum, pattern, conditions, AgeRange.UNKNOWN);
    }

    private static float[] flattened(List<float[]> rows) {
        return Vectors.floats(rows.stream()
                .flatMapToDouble(row -> Arrays.stream(Vectors.doubles(row)))
                .toArray());
    }

    private static List<float[]> split(float[] flat, int rows) {
        int width = flat.length / Math.max(1, rows);
        return IntStream.range(0, width == 0 ? 0 : rows)
                .mapToObj(row -> Arrays.copyOfRange(flat, row * width, (row + 1) * width))
                .toList();
    }
}
