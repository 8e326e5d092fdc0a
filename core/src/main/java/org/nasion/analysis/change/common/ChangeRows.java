package org.nasion.analysis.change.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.recording.Electrode;
import org.nasion.signal.Block;
import org.nasion.signal.Rows;
import org.nasion.signal.Scalp;
import org.nasion.signal.Sensor;
import org.nasion.signal.Signals;
import org.nasion.signal.Spectra;

/**
 * The rows in which changes are sought: the bipolar ones, then a few over the whole head. A rhythm with a wide, smooth field
 * all but cancels between neighbours, but shows in the mean of all electrodes or in the slope from one side to the other.
 *
 * @param power as in {@link Spectra}
 * @param localRows how many rows come before those over the whole head
 */
public record ChangeRows(Scalp scalp, Signals signals, float[][][] power, int localRows) {
    /** The windows compared on each side of a border. They cover 4 s. */
    public static final int SIDE = 3;

    private static final double INVOLVED_SHARE = 0.55;
    private static final int ENOUGH_FOR_SLOPES = 8;

    public static ChangeRows of(Block block) {
        Signals bipolar = block.slowBipolar();
        float[][][] local = block.spectra().power();
        float[][] wide = wholeHead(block);
        float[][][] power = Stream.concat(
                        Arrays.stream(local),
                        Arrays.stream(Spectra.of(bipolar.withRows(wide)).power()))
                .toArray(float[][][]::new);
        float[][] rows = Stream.concat(Arrays.stream(bipolar.rows()), Arrays.stream(wide))
                .toArray(float[][]::new);
        return new ChangeRows(block.scalp(), bipolar.withRows(rows), power, local.length);
    }

    private static float[][] wholeHead(Block block) {
        List<Sensor> sensors = block.scalp().sensors();
        if (block.scalp().pairs().isEmpty() || sensors.stream().anyMatch(sensor -> sensor.group() != 0)) {
            return new float[0][];
        }
        List<double[]> patterns = new ArrayList<>();
        if (sensors.get(0).referential()) {
            patterns.add(sensors.stream().mapToDouble(sensor -> 1).toArray());
        }
        if (sensors.size() >= ENOUGH_FOR_SLOPES) {
            patterns.addAll(List.of(slope(sensors, Electrode::y), slope(sensors, Electrode::z)));
        }
        return patterns.stream()
                .map(weights -> mixed(block.slowReferential(), weights))
                .toArray(float[][]::new);
    }

    private static double[] slope(List<Sensor> sensors, ToDoubleFunction<Electrode> axis) {
        double[] places =
                sensors.stream().map(Sensor::electrode).mapToDouble(axis).toArray();
        double middle = Arrays.stream(places).average().orElse(0);
        return Arrays.stream(places).map(place -> place - middle).toArray();
    }

    /** Scaled so that the positive weights sum to 1, which keeps the row in microvolts. */
    private static float[] mixed(Signals signals, double[] weights) {
        double total = Math.max(
                1e-3, Arrays.stream(weights).filter(weight -> weight > 0).sum());
        float[] row = new float[signals.length()];
        for (int sensor = 0; sensor < weights.length; sensor++) {
            Rows.addScaled(row, signals.rows()[sensor], (float) (weights[sensor] / total));
        }
        return row;
    }

    public int count() {
        return power.length;
    }

    public int windows() {
        return power.length == 0 ? 0 : power[0].length;
    }

    public boolean isWholeHead(int row) {
        return row >= localRows;
    }

    /** The sensors that a change involves, strongest first, from its strength in each row. */
    public List<String> sensorsOf(float[] strengths) {
        double[] scores = IntStream.range(0, scalp.sensors().size())
                .mapToDouble(sensor -> strengthAt(sensor, strengths))
                .toArray();
        double greatest = Arrays.stream(scores).max().orElse(0);
        boolean everywhere = IntStream.range(localRows, strengths.length)
                .anyMatch(row -> INVOLVED_SHARE * strengths[row] > greatest);
        return IntStream.range(0, scores.length)
                .filter(sensor -> everywhere || scores[sensor] >= INVOLVED_SHARE * greatest)
                .boxed()
                .sorted(Comparator.comparingDouble(sensor -> -scores[sensor]))
                .map(sensor -> scalp.sensors().get(sensor).name())
                .toList();
    }

    private double strengthAt(int sensor, float[] strengths) {
        List<Scalp.Pair> pairs = scalp.pairs();
        if (pairs.isEmpty()) {
            return Math.max(0, strengths[sensor]);
        }
        double sum = 0;
        int count = 0;
        for (int row = 0; row < pairs.size(); row++) {
            if (pairs.get(row).first() == sensor || pairs.get(row).second() == sensor) {
                sum += Math.max(0, strengths[row]);
                count++;
            }
        }
        return sum / Math.max(1, count);
    }

    /** The indices, from that of the greatest value down. */
    public static int[] rank(float[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -values[index]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The n-th window before (side -1) or after (side 1) a whole second; the outermost where there is none. */
    public static int windowOf(int border, int side, int nth, int windows) {
        return Math.max(0, Math.min(windows - 1, side > 0 ? border + nth : border - 2 - nth));
    }
}
