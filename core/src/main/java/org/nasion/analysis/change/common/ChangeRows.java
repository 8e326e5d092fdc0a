package org.nasion.analysis.change.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nasion.base.scratch.Scratch;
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
        float[][] weights = block.scalp().once(ChangeRows.class, ChangeRows::wholeHeadWeights);
        float[][] rows = Scratch.dirtyRows(weights.length, block.slowBipolar().length());
        for (int row = 0; row < rows.length; row++) {
            Rows.mix(rows[row], block.slowReferential().rows(), weights[row]);
        }
        return rows;
    }

    private static float[][] wholeHeadWeights(Scalp scalp) {
        List<Sensor> sensors = scalp.sensors();
        if (scalp.pairs().isEmpty() || sensors.stream().anyMatch(sensor -> sensor.group() != 0)) {
            return new float[0][];
        }
        List<double[]> patterns = new ArrayList<>();
        if (sensors.get(0).referential()) {
            patterns.add(sensors.stream().mapToDouble(sensor -> 1).toArray());
        }
        if (sensors.size() >= ENOUGH_FOR_SLOPES) {
            patterns.addAll(List.of(slope(sensors, Electrode::y), slope(sensors, Electrode::z)));
        }
        return patterns.stream().map(ChangeRows::scaled).toArray(float[][]::new);
    }

    private static double[] slope(List<Sensor> sensors, ToDoubleFunction<Electrode> axis) {
        double[] places =
                sensors.stream().map(Sensor::electrode).mapToDouble(axis).toArray();
        double middle = Arrays.stream(places).average().orElse(0);
        return Arrays.stream(places).map(place -> place - middle).toArray();
    }

    /** So that the positive weights sum to 1, which keeps the row in microvolts. */
    private static float[] scaled(double[] weights) {
        double total = Math.max(
                1e-3, Arrays.stream(weights).filter(weight -> weight > 0).sum());
        float[] shares = new float[weights.length];
        for (int sensor = 0; sensor < weights.length; sensor++) {
            shares[sensor] = (float) (weights[sensor] / total);
        }
        return shares;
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
        float[] scores = bySensor(strengths);
        int[] ranked = rank(scores);
        float greatest = ranked.length == 0 ? 0 : scores[ranked[0]];
        boolean everywhere = false;
        for (int row = localRows; row < strengths.length; row++) {
            everywhere |= INVOLVED_SHARE * strengths[row] > greatest;
        }
        List<String> names = new ArrayList<>();
        for (int sensor : ranked) {
            if (everywhere || scores[sensor] >= INVOLVED_SHARE * greatest) {
                names.add(scalp.sensors().get(sensor).name());
            }
        }
        return List.copyOf(names);
    }

    /** The mean strength of each sensor's rows. */
    private float[] bySensor(float[] strengths) {
        float[] scores = new float[scalp.sensors().size()];
        List<Scalp.Pair> pairs = scalp.pairs();
        double[] sums = new double[scores.length];
        int[] counts = new int[scores.length];
        for (int row = 0; row < localRows; row++) {
            int first = pairs.isEmpty() ? row : pairs.get(row).first();
            int second = pairs.isEmpty() ? row : pairs.get(row).second();
            for (int sensor : first == second ? new int[] {first} : new int[] {first, second}) {
                sums[sensor] += Math.max(0, strengths[row]);
                counts[sensor]++;
            }
        }
        for (int sensor = 0; sensor < scores.length; sensor++) {
            scores[sensor] = (float) (sums[sensor] / Math.max(1, counts[sensor]));
        }
        return scores;
    }

    /** The indices, from that of the greatest value down. */
    public static int[] rank(float[] values) {
        int[] ranked = new int[values.length];
        for (int index = 0; index < ranked.length; index++) {
            int place = index;
            for (; place > 0 && values[index] > values[ranked[place - 1]]; place--) {
                ranked[place] = ranked[place - 1];
            }
            ranked[place] = index;
        }
        return ranked;
    }

    /** The n-th window before (side -1) or after (side 1) a whole second; the outermost where there is none. */
    public static int windowOf(int border, int side, int nth, int windows) {
        return Math.max(0, Math.min(windows - 1, side > 0 ? border + nth : border - 2 - nth));
    }
}
