package org.nasion.analysis.spike.train;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.analysis.spike.trace.Wave;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Electrode;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.signal.Rows;
import org.nasion.simulation.Field;
import org.nasion.simulation.augment.Dice;
import org.nasion.simulation.augment.Excerpt;

/**
 * The recurring complex of one clip of periodic discharges or spike-and-wave. Its occurrences are model-labelled: they are
 * the moments that resemble the clip's most typical sharp event.
 *
 * @param apexes the occurrences, as samples at 256 Hz
 * @param mean by sensor of the clip, faded at both ends, and 1 at its largest
 */
record RealComplex(
        String name, Excerpt clip, List<Integer> apexes, float[][] mean, int peakSensor, double sharpSeconds) {
    /** The subtype of a label whose complex has several phases, any of which may bear the mark. */
    static final String COMPLEX = "complex";

    private static final int BEFORE = 56;
    private static final int AFTER = 140;
    private static final int COMPARED = 36;
    private static final int LAG = 12;
    private static final int LEAST_APART = 64;
    private static final double LEAST_CORRELATION = 0.55;
    private static final int LEAST_OCCURRENCES = 4;

    /** In radians: how far one electrode's signal reaches when the complex is moved to between electrodes. */
    private static final double BLUR_RADIANS = 0.24;

    /** Empty when nothing sharp recurs in the clip. */
    static Optional<RealComplex> in(String name, Excerpt clip) {
        return among(name, clip, power -> highest(power, 0).stream().limit(8));
    }

    /** The waves that resemble the one at this moment, where artifacts are larger than the discharges. */
    static Optional<RealComplex> like(String name, Excerpt clip, double apexSeconds) {
        return among(name, clip, power -> Stream.of((int) Math.round(apexSeconds * Block.FAST_HZ)));
    }

    /** {@code seeds} gives the moments to try, from each sample's power. */
    private static Optional<RealComplex> among(String name, Excerpt clip, Function<float[], Stream<Integer>> seeds) {
        float[][] rows = Filter.highPass(1, 0.7, Block.FAST_HZ)
                .then(Filter.lowPass(2, 40, Block.FAST_HZ))
                .applyZeroPhase(clip.against(clip.names()).rows());
        int length = rows[0].length;
        float[] steep = new float[length * rows.length];
        float[] power = new float[length];
        for (int sample = 0; sample < length; sample++) {
            for (int sensor = 0; sensor < rows.length; sensor++) {
                steep[sample * rows.length + sensor] = Traces.prominence(rows[sensor], sample, LAG);
            }
            power[sample] = Stats.dot(steep, sample * rows.length, steep, sample * rows.length, rows.length);
        }
        List<Integer> apexes = seeds
                .apply(power)
                .map(seed -> highest(correlations(steep, rows.length, seed), LEAST_CORRELATION))
                .max(Comparator.comparingDouble(
                        found -> found.stream().mapToDouble(apex -> power[apex]).sum()))
                .orElse(List.of())
                .stream()
                .sorted()
                .toList();
        return apexes.size() < LEAST_OCCURRENCES ? Optional.empty() : Optional.of(averaged(name, clip, rows, apexes));
    }

    private static float[] correlations(float[] steep, int sensors, int seed) {
        float[] result = new float[steep.length / sensors];
        int count = 2 * COMPARED * sensors;
        int own = (seed - COMPARED) * sensors;
        float ownPower = Stats.dot(steep, own, steep, own, count);
        for (int sample = COMPARED; sample < result.length - COMPARED; sample++) {
            int from = (sample - COMPARED) * sensors;
            result[sample] = (float) (Stats.dot(steep, own, steep, from, count)
                    / Math.sqrt(1e-9 + (double) ownPower * Stats.dot(steep, from, steep, from, count)));
        }
        return result;
    }

    /** The samples of the highest values that lie apart, highest first. */
    private static List<Integer> highest(float[] values, double least) {
        List<Integer> kept = new ArrayList<>();
        for (int sample : IntStream.range(COMPARED, values.length - COMPARED)
                .filter(i -> values[i] > least && values[i] >= values[i - 1] && values[i] > values[i + 1])
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -values[i]))
                .toList()) {
            if (kept.stream().allMatch(other -> Math.abs(other - sample) >= LEAST_APART)) {
                kept.add(sample);
            }
        }
        return kept;
    }

    private static RealComplex averaged(String name, Excerpt clip, float[][] rows, List<Integer> apexes) {
        int period = (int) Stats.median(IntStream.range(1, apexes.size())
                .mapToDouble(i -> apexes.get(i) - apexes.get(i - 1))
                .toArray());
        int before = Math.min(BEFORE, period / 3);
        int after = Math.min(AFTER, period - 16);
        float[][] mean = new float[rows.length][BEFORE + AFTER];
        int peak = 0;
        for (int sensor = 0; sensor < rows.length; sensor++) {
            for (int offset = -before; offset < after; offset++) {
                double fade = Math.min(1, Math.min(2.0 * (offset + before) / before, 3.0 * (after - offset) / after));
                for (int apex : apexes) {
                    mean[sensor][BEFORE + offset] += (float)
                            (Math.pow(Math.sin(Math.PI / 2 * fade), 2) * Traces.at(rows[sensor], apex + offset));
                }
            }
            peak = Math.abs(Traces.prominence(mean[sensor], BEFORE, LAG))
                            > Math.abs(Traces.prominence(mean[peak], BEFORE, LAG))
                    ? sensor
                    : peak;
        }
        float[] halved = new float[(BEFORE + AFTER) / 2];
        for (int i = 0; i < halved.length; i++) {
            halved[i] = mean[peak][2 * i];
        }
        Wave wave = new Wave(halved, BEFORE / 2, Traces.prominence(mean[peak], BEFORE, LAG) > 0 ? 1 : -1);
        for (float[] row : mean) {
            Rows.scale(row, 1 / wave.amplitude());
        }
        return new RealComplex(
                name, clip, apexes, mean, peak, (double) (wave.riseSamples() + wave.fallSamples()) / Traces.RATE_HZ);
    }

    /** The occurrences in the clip, when that is played at this speed. */
    List<Finding> truth(double speed) {
        return apexes.stream()
                .map(apex -> new Finding(
                        MarkKind.SPIKE, COMPLEX, Span.ofSeconds(apex / speed / Block.FAST_HZ - 0.04, 0.08), List.of()))
                .toList();
    }

    /** On another head: mirrored or not, turned about the vertex, stretched in time, and so many standard deviations high. */
    Focus moved(Head head, double stretch, double deviations, Dice dice) {
        double turn = dice.chance(0.5) ? dice.between(-0.4, 0.4) : dice.between(-Math.PI, Math.PI);
        int mirror = dice.sign();
        Map<String, float[]> rows = new LinkedHashMap<>();
        for (String place : head.places()) {
            Electrode here = Electrode.of(place);
            rows.put(
                    place,
                    at(new Electrode(
                            "",
                            mirror * (here.x() * Math.cos(turn) - here.y() * Math.sin(turn)),
                            here.x() * Math.sin(turn) + here.y() * Math.cos(turn),
                            here.z())));
        }
        double microvolts = head.microvolts(
                place -> Traces.prominence(rows.getOrDefault(place, mean[0]), BEFORE, 2 * LAG), deviations);
        return focus(rows, stretch, microvolts);
    }

    /** The complex as it was recorded, with its peak so many microvolts high. */
    Focus focus(double microvolts) {
        return focus(
                IntStream.range(0, mean.length)
                        .boxed()
                        .collect(Collectors.toMap(
                                clip.names()::get, sensor -> mean[sensor], (one, other) -> one, LinkedHashMap::new)),
                1,
                microvolts);
    }

    private Focus focus(Map<String, float[]> rows, double stretch, double microvolts) {
        double sharp = 0.08 * stretch;
        List<Focus.Source> sources = rows.entrySet().stream()
                .map(row -> new Focus.Source(Field.only(row.getKey()), t -> {
                    double position = BEFORE + (t - sharp / 2) / stretch * Block.FAST_HZ;
                    int whole = (int) Math.floor(position);
                    float first = Traces.at(row.getValue(), whole);
                    return microvolts * (first + (position - whole) * (Traces.at(row.getValue(), whole + 1) - first));
                }))
                .toList();
        return new Focus(sources, COMPLEX, sharp, sharp / 2 + stretch * AFTER / Block.FAST_HZ, List.of());
    }

    private float[] at(Electrode place) {
        float[] weights = new float[mean.length];
        float sum = 0;
        for (int sensor = 0; sensor < weights.length; sensor++) {
            weights[sensor] = (float) Math.exp(-0.5
                    * Math.pow(place.radiansTo(Electrode.of(clip.names().get(sensor))) / BLUR_RADIANS, 2));
            sum += weights[sensor];
        }
        Rows.scale(weights, 1 / sum);
        float[] row = new float[BEFORE + AFTER];
        Rows.mix(row, mean, weights);
        return row;
    }
}
