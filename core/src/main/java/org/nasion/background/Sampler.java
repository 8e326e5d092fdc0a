package org.nasion.background;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.nasion.base.Progress;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.signal.Periodogram;
import org.nasion.signal.Rows;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;

/** Reads a bounded number of epochs from stretches of a recording. One thread at a time. */
final class Sampler {
    private static final long EPOCH_MICROS = Epoch.SECONDS * Times.SECOND;
    private static final int SAMPLES = Epoch.SECONDS * Block.SLOW_HZ;
    private static final Filter BAND = Filter.highPass(1, 1, Block.SLOW_HZ).then(Filter.lowPass(4, 30, Block.SLOW_HZ));
    private static final float FLAT_MICROVOLTS = 0.05f;

    /** A machine's rhythm is a narrow line on most rows. */
    private static final double LEAST_LINE_SHARPNESS = 5;

    /** Its power between neighbours over that against the average: 2 when each lead picks it up by itself, under 1 for a brain's field. */
    private static final double LEAST_LINE_ROUGHNESS = 1.3;

    private static final int LEAST_LINED_EPOCHS = 5;

    final Head head;
    private final ScalpReader reader;
    private final List<Span> usable;
    private final List<List<Span>> artifactsBySensor;
    private final Periodogram periodogram = new Periodogram(SAMPLES);

    Sampler(ScalpReader reader, List<Finding> artifacts) {
        this.reader = reader;
        head = new Head(reader.scalp());
        usable = Spans.minus(
                Spans.recorded(reader.recording().info()),
                Finding.covered(artifacts.stream()
                        .filter(artifact -> artifact.channels().isEmpty())
                        .toList()));
        Map<String, List<Span>> byName = new HashMap<>();
        artifacts.forEach(artifact -> artifact.channels().stream()
                .flatMap(channel -> Stream.concat(Stream.of(channel), Stream.of(channel.split("-", -1))))
                .forEach(name ->
                        byName.computeIfAbsent(name, none -> new ArrayList<>()).add(artifact.span())));
        artifactsBySensor = reader.scalp().names().stream()
                .map(name -> Span.union(byName.getOrDefault(name, List.of())))
                .toList();
    }

    /** At most so many epochs, evenly spread over what is recorded of the spans, outside artifacts on all channels. */
    List<Epoch> within(List<Span> spans, int most, Progress progress) {
        long[] starts = Spans.shared(spans, usable).stream()
                .flatMapToLong(span -> LongStream.iterate(
                        span.startMicros(),
                        start -> start + EPOCH_MICROS <= span.endMicros(),
                        start -> start + EPOCH_MICROS))
                .toArray();
        int count = artifactsBySensor.isEmpty() ? 0 : Math.min(most, starts.length);
        List<Epoch> epochs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            progress.report((double) i / count);
            long start = starts[(int) ((long) i * starts.length / count)];
            read(new Span(start, start + EPOCH_MICROS)).ifPresent(epochs::add);
        }
        lined(epochs)
                .forEach(epoch -> Stream.concat(epoch.sensors().stream(), epoch.posterior().stream())
                        .forEach(spectrum -> spectrum.bridge(epoch.interferenceHz())));
        return epochs;
    }

    /** The epochs with a machine's rhythm; none when so few have a line that it may be the brain's. */
    static List<Epoch> lined(List<Epoch> epochs) {
        List<Epoch> lined = epochs.stream()
                .filter(epoch -> !Double.isNaN(epoch.interferenceHz()))
                .toList();
        return lined.size() >= Math.max(LEAST_LINED_EPOCHS, epochs.size() / 5) ? lined : List.of();
    }

    private Optional<Epoch> read(Span span) {
        Block block = reader.read(span, Times.SECOND);
        Signals signals = block.slowReferential();
        int from = Math.min(signals.sampleAt(span.startMicros()), signals.length() - SAMPLES);
        if (from < 0) {
            return Optional.empty();
        }
        List<Spectrum> sensors = spectra(Stream.of(block.slowAverage().rows()), from);
        List<Spectrum> posterior = spectra(
                Stream.concat(head.posterior.stream(), head.anterior.stream().filter(row -> !head.posterior.isEmpty()))
                        .map(pair -> Rows.difference(signals.rows()[pair.first()], signals.rows()[pair.second()])),
                from);
        double interferenceHz =
                interferenceHz(spectra(Stream.of(block.slowBipolar().rows()), from), sensors);
        double[] microvolts = Stream.of(BAND.apply(block.slowBipolar().rows()))
                .mapToDouble(row -> (range(row, from, SAMPLES / 2) + range(row, from + SAMPLES / 2, SAMPLES / 2)) / 2)
                .toArray();
        BitSet spoiled = new BitSet();
        BitSet flat = new BitSet();
        for (int sensor = 0; sensor < sensors.size(); sensor++) {
            spoiled.set(sensor, Spans.microsWithin(artifactsBySensor.get(sensor), span) > 0);
            flat.set(sensor, range(block.recorded().rows()[sensor], 2 * from, 2 * SAMPLES - 1) < FLAT_MICROVOLTS);
        }
        // The one flat sensor of a recording may be its reference.
        if (flat.cardinality() > 1 || sensors.size() == 1) {
            spoiled.or(flat);
        }
        return Optional.of(new Epoch(span, sensors, microvolts, posterior, spoiled, interferenceHz))
                .filter(epoch -> spoiled.cardinality() < sensors.size());
    }

    private List<Spectrum> spectra(Stream<float[]> rows, int from) {
        return rows.map(row -> {
                    float[] power = new float[Spectrum.BINS];
                    periodogram.compute(row, from, power);
                    return new Spectrum(power);
                })
                .toList();
    }

    /** A machine's rhythm in the theta band would pass for slowing, and its second harmonic for alpha. */
    private double interferenceHz(List<Spectrum> bipolar, List<Spectrum> sensors) {
        if (head.rows.size() < 4) {
            return Double.NaN;
        }
        IntToDoubleFunction sharpness = bin -> Stats.median(
                bipolar.stream().mapToDouble(row -> row.sharpness(bin)).toArray());
        int line = IntStream.rangeClosed(Spectrum.bin(4), Spectrum.bin(7))
                .boxed()
                .max(Comparator.comparingDouble(sharpness::applyAsDouble))
                .orElseThrow();
        Spectrum between = Spectrum.mean(bipolar);
        return sharpness.applyAsDouble(line) >= LEAST_LINE_SHARPNESS
                        && between.around(line)
                                >= LEAST_LINE_ROUGHNESS * Spectrum.mean(sensors).around(line)
                ? between.centroidHz(line, 2)
                : Double.NaN;
    }

    private static double range(float[] row, int from, int count) {
        float least = row[from];
        float most = least;
        for (int i = from + 1; i < from + count; i++) {
            least = Math.min(least, row[i]);
            most = Math.max(most, row[i]);
        }
        return most - least;
    }
}
