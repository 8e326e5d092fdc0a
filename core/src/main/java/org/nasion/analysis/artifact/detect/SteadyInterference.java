package org.nasion.analysis.artifact.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.Ranks;
import org.nasion.signal.Signals;
import org.nasion.signal.Spectra;

/**
 * Finds a machine's rhythm in the theta band. It holds its frequency and its size for half a minute, and each lead picks
 * it up by itself. A rhythm of the brain waxes and wanes, a seizure evolves, and both have a smooth field.
 */
public final class SteadyInterference {
    private static final int LOWEST_BIN = 7, HIGHEST_BIN = 15;
    /** The background is read so many bins to either side of the line. */
    private static final int FLANK = 3;

    private static final int SECONDS = 30, LEAST_SECONDS = 15, HOP_SECONDS = 10;
    /** The line is judged on the rows where it stands out most. */
    private static final int BEST_ROWS = 4;

    private static final double LEAST_TIMES_BACKGROUND = 8;
    private static final double NAMED_TIMES_BACKGROUND = 4;
    private static final double LEAST_MICROVOLTS = 4;
    /** Interquartile ranges over {@link #SECONDS}: of the amplitude, as a share of its median, and of the frequency. */
    private static final double MOST_WAXING = 0.25, MOST_WANDER_HZ = 0.17;
    /** The line's power between neighbours over that against the average: 2 for independent leads, under 1 for a smooth field. */
    private static final double LEAST_ROUGHNESS = 1.4;

    private final Block block;
    private final Spectra spectra;
    private final int from;
    private final int to;
    private final int bin;

    private SteadyInterference(Block block, int from, int to, int bin) {
        this.block = block;
        this.from = from;
        this.to = to;
        this.bin = bin;
        spectra = block.spectra();
    }

    /** Running sums of the logarithm of all rows' power, bin by bin, over every other window, since they overlap by half. */
    private static double[][] runningLogPower(Spectra spectra) {
        double[][] running = new double[(spectra.windows() + 1) / 2 + 1][HIGHEST_BIN + FLANK + 1];
        float[] sums = new float[HIGHEST_BIN + FLANK + 1];
        for (int pair = 1; pair < running.length; pair++) {
            Arrays.fill(sums, 0);
            for (float[][] row : spectra.power()) {
                float[] power = row[2 * pair - 2];
                for (int each = LOWEST_BIN - FLANK; each <= HIGHEST_BIN + FLANK; each++) {
                    sums[each] += power[each];
                }
            }
            for (int each = LOWEST_BIN - FLANK; each <= HIGHEST_BIN + FLANK; each++) {
                running[pair][each] = running[pair - 1][each] + Math.log(sums[each] + 1e-6);
            }
        }
        return running;
    }

    /** The bin that stands highest above its flanks between those running sums, if it has twice their power; else -1. */
    private static int lineBin(double[][] running, int from, int to) {
        int line = -1;
        double highest = (to - from) * Math.log(2);
        for (int bin = LOWEST_BIN; bin <= HIGHEST_BIN; bin++) {
            double height = height(running[to], bin) - height(running[from], bin);
            if (height > highest) {
                highest = height;
                line = bin;
            }
        }
        return line;
    }

    private static double height(double[] logPower, int bin) {
        return logPower[bin] - (logPower[bin - FLANK] + logPower[bin + FLANK]) / 2;
    }

    /** Margins included. It needs placed electrodes, since the field is part of the proof. */
    public static List<Fault> find(Block block) {
        if (block.scalp().pairs().size() < BEST_ROWS || block.spectra().windows() < LEAST_SECONDS) {
            return List.of();
        }
        int windows = block.spectra().windows();
        double[][] running = runningLogPower(block.spectra());
        List<Fault> found = new ArrayList<>();
        for (int end = SECONDS; end < Math.max(windows, SECONDS) + HOP_SECONDS; end += HOP_SECONDS) {
            int to = Math.min(end, windows),
                    from = Math.max(0, to - SECONDS),
                    bin = lineBin(running, (from + 1) / 2, (to + 1) / 2);
            if (bin >= 0) {
                new SteadyInterference(block, from, to, bin).fault().ifPresent(found::add);
            }
        }
        return Span.union(found.stream().map(Fault::span).toList()).stream()
                .map(span -> {
                    List<Fault> parts = found.stream()
                            .filter(fault -> fault.span().overlaps(span))
                            .toList();
                    Fault middle = parts.get(parts.size() / 2);
                    return new Fault(middle.cause(), span, middle.sensors(), middle.microvolts());
                })
                .toList();
    }

    private Optional<Fault> fault() {
        double[] prominence = new double[spectra.power().length];
        int prominent = 0;
        for (int row = 0; row < prominence.length; row++) {
            prominence[row] = prominence(row);
            prominent += prominence[row] >= LEAST_TIMES_BACKGROUND ? 1 : 0;
        }
        if (prominent < BEST_ROWS / 2) {
            return Optional.empty();
        }
        List<Integer> rows = IntStream.range(0, prominence.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -prominence[row]))
                .toList();
        List<Integer> best = rows.subList(0, BEST_ROWS);
        double microvolts = median(best, row -> Stats.median(amplitudes(row)));
        double strictness = Math.pow((double) (to - from) / SECONDS, 1.5);
        if (!(median(best, row -> prominence[row]) >= LEAST_TIMES_BACKGROUND
                && microvolts >= LEAST_MICROVOLTS
                && median(best, row -> spread(amplitudes(row)) / Stats.median(amplitudes(row)))
                        <= strictness * MOST_WAXING
                && spread(overTime(window -> frequencyHz(best, window))) <= MOST_WANDER_HZ
                && roughness() >= LEAST_ROUGHNESS)) {
            return Optional.empty();
        }
        List<String> sensors = rows.stream()
                .filter(row -> prominence[row] >= NAMED_TIMES_BACKGROUND)
                .map(block.scalp().pairs()::get)
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .distinct()
                .map(block.scalp().names()::get)
                .toList();
        return Optional.of(new Fault(Fault.Cause.INTERFERENCE, extent(best.get(0)), sensors, (float) microvolts));
    }

    /** From the first to the last second in which the line is there, and on to the block's end where it is there at the end. */
    private Span extent(int row) {
        double least = 0.6 * Stats.median(amplitudes(row));
        int first = from, last = to - 1;
        while (amplitude(row, first) < least) {
            first++;
        }
        while (amplitude(row, last) < least) {
            last--;
        }
        while (first > Math.max(0, from - HOP_SECONDS) && amplitude(row, first - 1) >= least) {
            first--;
        }
        while (last + 1 < Math.min(spectra.windows(), to + HOP_SECONDS) && amplitude(row, last + 1) >= least) {
            last++;
        }
        Signals signals = block.recorded();
        return new Span(
                spectra.startMicros() + first * Times.SECOND,
                last + 1 == spectra.windows()
                        ? signals.microsOf(signals.length())
                        : spectra.startMicros() + (last + 2) * Times.SECOND);
    }

    private double line(int row, int window) {
        float[] power = spectra.power()[row][window];
        return power[bin - 1] + power[bin] + power[bin + 1];
    }

    private double amplitude(int row, int window) {
        return Math.sqrt(2 * line(row, window));
    }

    private double[] amplitudes(int row) {
        return overTime(window -> amplitude(row, window));
    }

    private double prominence(int row) {
        float[][] power = spectra.power()[row];
        float flanks = medianPower(power, bin - FLANK, 0) + medianPower(power, bin + FLANK, 0);
        return medianPower(power, bin, 1) / (1.5 * flanks + 1e-6);
    }

    /** Over time, of a row's power in the bins within that reach of the middle one. */
    private float medianPower(float[][] power, int middle, int reach) {
        float[] sums = new float[to - from];
        for (int window = from; window < to; window++) {
            for (int each = middle - reach; each <= middle + reach; each++) {
                sums[window - from] += power[window][each];
            }
        }
        return Ranks.median(sums, sums.length);
    }

    private double frequencyHz(List<Integer> rows, int window) {
        double moment = 0, sum = 1e-6;
        for (int row : rows) {
            for (int each = bin - 2; each <= bin + 2; each++) {
                moment += each * Spectra.BIN_HZ * spectra.power()[row][window][each];
                sum += spectra.power()[row][window][each];
            }
        }
        return moment / sum;
    }

    private double roughness() {
        Spectra againstAverage = block.once(SteadyInterference.class, () -> Spectra.of(block.slowAverage()));
        return meanLine(spectra) / meanLine(againstAverage);
    }

    private double meanLine(Spectra rows) {
        double sum = 0;
        for (float[][] power : rows.power()) {
            sum += medianPower(power, bin, 1);
        }
        return sum / rows.power().length;
    }

    private double[] overTime(IntToDoubleFunction value) {
        return IntStream.range(from, to).mapToDouble(value).toArray();
    }

    private static double median(List<Integer> rows, ToDoubleFunction<Integer> value) {
        return Stats.median(rows.stream().mapToDouble(value).toArray());
    }

    private static double spread(double[] values) {
        return Stats.quantile(values, 0.75) - Stats.quantile(values, 0.25);
    }
}
