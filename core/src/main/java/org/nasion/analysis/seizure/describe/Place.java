package org.nasion.analysis.seizure.describe;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.recording.Electrode;
import org.nasion.signal.Scalp;

/** The side and region of a rhythm. */
record Place(Side side, Region region) {
    private static final Place UNKNOWN = new Place(Side.UNKNOWN, Region.UNKNOWN);
    /** In power; about half as much again in amplitude. */
    private static final double ONE_SIDED_RATIO = 2;

    private static final double EVEN_RATIO = 1.5;
    private static final double INVOLVED_SHARE = 0.03;
    private static final double GENERALISED_SHARE = 0.6;
    private static final int FEWEST_FOR_GENERALISED = 8;

    /**
     * The side comes from the bipolar rows, which no reference can mislead, and the region from the electrodes against their average.
     *
     * @param byRow the rhythm's power in each bipolar row
     * @param bySensor the same at each sensor
     * @param fromOnset whether the rhythm is there from the start; one that comes later may have spread, and is not called generalised
     */
    static Place of(Scalp scalp, double[] byRow, double[] bySensor, boolean fromOnset) {
        List<Scalp.Pair> pairs = scalp.pairs();
        int strongest = IntStream.range(0, byRow.length)
                .boxed()
                .max(Comparator.comparingDouble(row -> byRow[row]))
                .orElseThrow();
        if (pairs.isEmpty() || scalp.sensors().get(pairs.get(strongest).first()).electrode() == null) {
            return UNKNOWN;
        }
        double[] sums = new double[3];
        double[] counts = new double[3];
        for (int row = 0; row < byRow.length; row++) {
            int side = Integer.signum(sideOf(scalp, pairs.get(row).first())
                    + sideOf(scalp, pairs.get(row).second()));
            sums[side + 1] += byRow[row];
            counts[side + 1]++;
        }
        double left = sums[0] / Math.max(1, counts[0]);
        double right = sums[2] / Math.max(1, counts[2]);
        int side = left > ONE_SIDED_RATIO * right ? -1 : right > ONE_SIDED_RATIO * left ? 1 : 0;
        long involved = Arrays.stream(byRow)
                .filter(power -> power >= INVOLVED_SHARE * byRow[strongest])
                .count();
        if (fromOnset
                && Math.max(left, right) < EVEN_RATIO * Math.min(left, right)
                && involved >= Math.max(FEWEST_FOR_GENERALISED, GENERALISED_SHARE * byRow.length)) {
            return new Place(Side.GENERALISED, Region.UNKNOWN);
        }
        return IntStream.range(0, bySensor.length)
                .filter(sensor -> side == 0 || sideOf(scalp, sensor) == side)
                .boxed()
                .sorted(Comparator.comparingDouble(sensor -> -bySensor[sensor]))
                .flatMap(sensor -> Stream.ofNullable(scalp.sensors().get(sensor).electrode()))
                .findFirst()
                .map(peak -> new Place(
                        side < 0 ? Side.LEFT : side > 0 ? Side.RIGHT : peak.side() == 0 ? Side.MIDLINE : Side.BILATERAL,
                        Region.of(peak)))
                .orElse(UNKNOWN);
    }

    private static int sideOf(Scalp scalp, int sensor) {
        Electrode electrode = scalp.sensors().get(sensor).electrode();
        return electrode == null ? 0 : electrode.side();
    }
}
