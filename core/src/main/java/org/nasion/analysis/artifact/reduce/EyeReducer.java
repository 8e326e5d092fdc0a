package org.nasion.analysis.artifact.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.artifact.detect.Run;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Filter;
import org.nasion.signal.Ranks;
import org.nasion.signal.Rows;

/**
 * Finds one kind of eye movement in a stretch, by a multichannel Wiener filter (Somers et al. 2018, J. Neural Eng. 15:036007)
 * that acts only around waves with the field of the recording's own. A frontal discharge has another field, the other
 * sign or less width, and sets nothing off.
 */
final class EyeReducer {
    /** A source belongs to the eyes when they raise its variance this much, and by this share of the first source's rise. */
    private static final double LEAST_RATIO = 5, LEAST_SHARE_OF_FIRST = 0.002;

    private static final int MOST_SOURCES = 3;
    /** A wave must reach this many quiet deviations, and this share of the usual wave. */
    private static final double LEAST_DEVIATIONS = 4, LEAST_SHARE_OF_USUAL = 0.3;
    /** What the eyes' field leaves unexplained may be this share of what it explains, and so many times the quiet power. */
    private static final double MOST_MISFIT = 0.15, MOST_MISFIT_BESIDE = 0.5, MOST_QUIET_POWERS = 2.5;

    private static final double LEAST_WIDTH_SECONDS = 0.07, MOST_HALF_SECONDS = 1.5, BESIDE_SECONDS = 1.2;
    /** An amplifier's low filter follows a blink with a slow swing, which is taken too; no spike is so slow. */
    private static final double BEFORE_SECONDS = 0.2, AFTER_SECONDS = 0.9, SWING_HZ = 4, WAVE_HZ = 18;

    private static final double BASELINE_SECONDS = 3, FOLLOWING_HZ = 0.5;
    private static final double LEAST_SPIKE_MICROVOLTS = 18, LEAST_SHARE_OF_BLINK = 0.2, BELOW_MUSCLE_HZ = 25;
    /** The share of the mean quiet power that every channel is given, which keeps the covariance regular. */
    private static final double RIDGE = 0.002;

    private final Sources sources;
    private final int rank;
    /** 1 or -1 for the way that the first source goes; 0 for either. */
    private final float sign;

    private final double least;
    private final double quietPower;
    private final double rateHz;

    private EyeReducer(Sources sources, List<float[]> middles, boolean oneWay, double quietPower, double rateHz) {
        this.sources = sources;
        this.quietPower = quietPower;
        this.rateHz = rateHz;
        double[] ratios = sources.ratios();
        rank = oneWay
                ? (int) Arrays.stream(ratios)
                        .limit(MOST_SOURCES)
                        .filter(ratio -> ratio >= Math.max(LEAST_RATIO, LEAST_SHARE_OF_FIRST * ratios[0]))
                        .count()
                : 1;
        sign = oneWay
                ? (middles.stream()
                                        .mapToDouble(middle -> Stats.dot(sources.filters()[0], middle))
                                        .sum()
                                < 0
                        ? -1
                        : 1)
                : 0;
        least = Math.max(LEAST_DEVIATIONS, LEAST_SHARE_OF_USUAL * Math.sqrt(2 * ratios[0]));
    }

    /** Empty when the eyes hardly reach these channels. */
    static Optional<EyeReducer> of(EyeFields.Moments eyes, EyeFields.Moments quiet, boolean oneWay, double rateHz) {
        double[][] rest = quiet.covariance();
        double power = Sources.trace(rest);
        for (int i = 0; i < rest.length; i++) {
            rest[i][i] += RIDGE * power / rest.length + 1e-3;
        }
        return Optional.of(Sources.of(eyes.covariance(), rest))
                .filter(sources -> quiet.samples > 0 && sources.ratios()[0] >= LEAST_RATIO)
                .map(sources -> new EyeReducer(sources, eyes.middles, oneWay, power, rateHz));
    }

    /** Where fields are learned and compared. */
    static Filter band(double rateHz) {
        return Filter.highPass(1, 0.7, rateHz).then(Filter.lowPass(2, 10, rateHz));
    }

    float[][] find(float[][] rows) {
        float[][] courses = Sources.mixed(Arrays.copyOf(sources.filters(), rank), rows);
        Arrays.setAll(courses, source -> Rows.difference(courses[source], baseline(courses[source])));
        float[][] waves = Filter.lowPass(2, WAVE_HZ, rateHz).applyZeroPhase(courses);
        float[] during = new float[waves[0].length], around = new float[during.length];
        if (!markWaves(rows, waves[0], during, around)) {
            return new float[rows.length][during.length];
        }
        for (int source = 1; source < rank; source++) {
            waves[source] = following(waves[0], waves[source]);
        }
        float[] swing = Filter.lowPass(2, SWING_HZ, rateHz).applyZeroPhase(new float[][] {courses[0]})[0];
        for (int source = 0; source < rank; source++) {
            for (int i = 0; i < during.length; i++) {
                waves[source][i] =
                        during[i] * waves[source][i] + (source == 0 ? (1 - during[i]) * around[i] * swing[i] : 0);
            }
        }
        bridgeSpikes(rows, waves, courses[0]);
        return inChannels(waves);
    }

    /** The further sources say how this blink's field differs from the usual one, so only what follows the first is the eyes'. */
    private float[] following(float[] first, float[] other) {
        float[][] products = new float[2][first.length];
        for (int i = 0; i < first.length; i++) {
            products[0][i] = first[i] * other[i];
            products[1][i] = first[i] * first[i];
        }
        float[][] smooth = Filter.lowPass(1, FOLLOWING_HZ, rateHz).applyZeroPhase(products);
        float[] following = new float[first.length];
        for (int i = 0; i < first.length; i++) {
            following[i] = first[i] * smooth[0][i] / (smooth[1][i] + 1);
        }
        return following;
    }

    private float[][] inChannels(float[][] courses) {
        float[][] rows = new float[sources.fields().length][courses[0].length];
        for (int source = 0; source < courses.length; source++) {
            float share = (float) (1 - 1 / sources.ratios()[source]);
            for (int row = 0; row < rows.length; row++) {
                Rows.addScaled(rows[row], courses[source], share * sources.fields()[source][row]);
            }
        }
        return rows;
    }

    /** A spike during a blink leaks into the sources. It shows in what the eyes' field cannot explain, and they skip it.
     * A little is always left unexplained of a large blink.
     */
    private void bridgeSpikes(float[][] rows, float[][] waves, float[] first) {
        float[][] rest = inChannels(new float[][] {first});
        Arrays.setAll(rest, row -> Rows.difference(rows[row], rest[row]));
        SharpTransients transients = new SharpTransients(
                Filter.lowPass(2, BELOW_MUSCLE_HZ, rateHz).applyZeroPhase(SharpTransients.fast(rest, rateHz)), rateHz);
        for (int peak : transients.peaks(0, first.length, LEAST_SPIKE_MICROVOLTS)) {
            if (largest(transients.field(peak))
                    < LEAST_SHARE_OF_BLINK * largest(sources.fields()[0]) * Math.abs(waves[0][peak])) {
                continue;
            }
            Run gap = transients.around(peak, SharpTransients.REACH_SECONDS);
            for (float[] wave : waves) {
                float before = wave[gap.from()], after = wave[gap.to() - 1];
                for (int i = gap.from() + 1; i < gap.to(); i++) {
                    wave[i] = before + (after - before) * (i - gap.from()) / (gap.length() - 1);
                }
            }
        }
    }

    /**
     * Sets the weights of the waves themselves and of their surroundings; false when there is no wave. A steep low filter
     * breaks a blink into several phases, and a blink of which only the slow part went would look sharp, so beside a sure wave
     * any phase with nearly the same field goes too.
     */
    private boolean markWaves(float[][] rows, float[] wave, float[] during, float[] around) {
        List<Integer> peaks = Stream.of(1, -1)
                .flatMap(way -> Run.where(wave.length, 0, i -> way * wave[i] >= least).stream())
                .map(run -> IntStream.range(run.from(), run.to())
                        .reduce((best, i) -> Math.abs(wave[i]) > Math.abs(wave[best]) ? i : best)
                        .orElseThrow())
                .toList();
        if (peaks.isEmpty()) {
            return false;
        }
        float[][] slow = band(rateHz).applyZeroPhase(rows);
        Predicate<Integer> wide = peak -> above(wave, peak, 0.5f).length() >= samples(LEAST_WIDTH_SECONDS);
        List<Integer> sure = peaks.stream()
                .filter(peak -> sign * wave[peak] >= 0 && wide.test(peak) && fits(slow, peak, MOST_MISFIT))
                .toList();
        for (int peak : peaks) {
            boolean beside = sure.stream().anyMatch(other -> Math.abs(other - peak) <= samples(BESIDE_SECONDS));
            if (beside && fits(slow, peak, wide.test(peak) ? MOST_MISFIT_BESIDE : MOST_MISFIT)) {
                Run whole = above(wave, peak, 0.1f);
                Ramps.raise(during, whole.from() - samples(0.04), whole.to() + samples(0.06), samples(0.08));
                Ramps.raise(
                        around,
                        whole.from() - samples(BEFORE_SECONDS),
                        whole.to() + samples(AFTER_SECONDS),
                        samples(0.3));
            }
        }
        return !sure.isEmpty();
    }

    private static double largest(float[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Math.abs(values[i]))
                .max()
                .orElse(0);
    }

    private Run above(float[] wave, int peak, float share) {
        int from = peak, to = peak + 1, reach = samples(MOST_HALF_SECONDS);
        while (from > Math.max(0, peak - reach) && wave[from - 1] / wave[peak] >= share) {
            from--;
        }
        while (to < Math.min(wave.length, peak + reach) && wave[to] / wave[peak] >= share) {
            to++;
        }
        return new Run(from, to);
    }

    private boolean fits(float[][] slow, int peak, double mostMisfit) {
        float[] seen = new float[slow.length], field = sources.fields()[0];
        for (int row = 0; row < seen.length; row++) {
            seen[row] = slow[row][peak];
        }
        double explained = Math.pow(Stats.dot(seen, field), 2) / Stats.dot(field, field);
        return Stats.dot(seen, seen) - explained
                <= Math.min(explained / 2, mostMisfit * explained + MOST_QUIET_POWERS * quietPower);
    }

    /** A running median, which a blink does not lift. */
    private float[] baseline(float[] course) {
        int stride = samples(1 / 16.0), step = 4 * stride, reach = samples(BASELINE_SECONDS / 2);
        float[] baseline = new float[course.length], probes = new float[2 * reach / stride + 2];
        float before = 0;
        for (int knot = 0; knot < course.length + step; knot += step) {
            int count = 0;
            for (int i = Math.max(0, Math.min(course.length - 1, knot - reach));
                    i < Math.min(course.length, knot + reach);
                    i += stride) {
                probes[count++] = course[i];
            }
            float median = Ranks.nth(probes, count, count / 2);
            for (int i = Math.max(0, knot - step); i < Math.min(knot, course.length); i++) {
                baseline[i] = median + (before - median) * (knot - i) / step;
            }
            before = median;
        }
        return baseline;
    }

    private int samples(double seconds) {
        return (int) Math.round(seconds * rateHz);
    }
}
