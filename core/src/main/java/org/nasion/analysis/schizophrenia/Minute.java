package org.nasion.analysis.schizophrenia;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nasion.analysis.Method;
import org.nasion.mark.Evidence;
import org.nasion.recording.Times;

/**
 * What the screen measures in the clean intervals of one minute. It is all kept in the mark's evidence.
 *
 * @param numbers which of the minute's two-second intervals were clean
 * @param paper for each of those, the {@link PaperSeries}; empty without Cz
 * @param features for each of those, its {@link Covariances}; like the next two, empty without all 16 electrodes
 */
record Minute(
        long startMicros,
        int[] numbers,
        List<float[]> paper,
        List<float[]> features,
        float[] spectrum,
        float[] pattern,
        int ageYears) {
    static final int INTERVALS = 30;
    static final int FEWEST_INTERVALS = 16;
    static final long INTERVAL_MICROS = Fourier.SECONDS * Times.SECOND;
    /** Of a recording in which nothing could be measured. */
    static final Minute NONE =
            new Minute(0, new int[0], List.of(), List.of(), new float[0], new float[0], Ages.UNKNOWN);

    /** A float holds 24 bits exactly, so the start is stored in two halves. */
    private static final int HALF_BITS = 22;

    static Minute of(Stretch stretch, int ageYears) {
        List<Fourier> clean = stretch.intervals();
        int cz = stretch.electrodes().indexOf("Cz");
        boolean whole = stretch.electrodes().equals(Covariances.ELECTRODES) && !clean.isEmpty();
        return new Minute(
                stretch.span().startMicros(),
                stretch.numbers(),
                cz < 0
                        ? List.of()
                        : clean.stream()
                                .map(interval -> paperValues(interval, cz))
                                .toList(),
                whole ? clean.stream().map(Covariances::ofInterval).toList() : List.of(),
                whole ? Covariances.spectrumOf(clean) : new float[0],
                whole ? Covariances.ofMinute(clean) : new float[0],
                ageYears);
    }

    static Optional<Minute> in(Evidence evidence) {
        float[] about = evidence.get("screen.minute");
        if (about.length < 3) {
            return Optional.empty();
        }
        return Optional.of(new Minute(
                ((long) about[0] << HALF_BITS) + (long) about[1],
                Arrays.stream(Vectors.doubles(evidence.get("screen.intervals")))
                        .mapToInt(number -> (int) number)
                        .toArray(),
                split(evidence.get("screen.paper"), PaperSeries.values().length),
                split(evidence.get("screen.features"), Covariances.FEATURES),
                evidence.get("screen.spectrum"),
                evidence.get("screen.pattern"),
                (int) about[2]));
    }

    Evidence addTo(Evidence evidence) {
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
                .with("screen.features", flattened(features));
    }

    /** Whether the method has all that it needs. */
    boolean serves(Method method) {
        return (method == Method.PUBLISHED ? paper : features).size() >= FEWEST_INTERVALS;
    }

    float[] meanFeatures() {
        return Vectors.mean(features);
    }

    double[] series(PaperSeries series) {
        return paper.stream().mapToDouble(values -> values[series.column()]).toArray();
    }

    /** With the paper's series alone, for show. */
    Minute withoutFeatures() {
        return new Minute(startMicros, numbers, paper, List.of(), new float[0], new float[0], ageYears);
    }

    Minute withoutAge() {
        return new Minute(startMicros, numbers, paper, features, spectrum, pattern, Ages.UNKNOWN);
    }

    private static float[] paperValues(Fourier interval, int cz) {
        return Vectors.floats(Arrays.stream(PaperSeries.values())
                .mapToDouble(series -> series.of(interval, cz))
                .toArray());
    }

    private static float[] flattened(List<float[]> rows) {
        return Vectors.floats(rows.stream()
                .flatMapToDouble(row -> Arrays.stream(Vectors.doubles(row)))
                .toArray());
    }

    private static List<float[]> split(float[] flat, int width) {
        return IntStream.range(0, flat.length / width)
                .mapToObj(row -> Arrays.copyOfRange(flat, row * width, (row + 1) * width))
                .toList();
    }
}
