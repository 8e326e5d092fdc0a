package org.nasion.analysis.trend.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.nasion.recording.Electrode;
import org.nasion.signal.Scalp;

/**
 * A block's bipolar rows by side of the head. Where no row has a side, every row counts for both.
 *
 * @param mirrored each left row with its mirror image on the right
 */
public record Sides(int[] left, int[] right, List<int[]> mirrored) {
    private static final double SAME_PLACE = 1e-6;

    static Sides of(Scalp scalp) {
        int[] left = rowsOn(scalp, -1);
        int[] right = rowsOn(scalp, 1);
        if (left.length + right.length == 0) {
            int[] all = IntStream.range(
                            0,
                            scalp.pairs().isEmpty()
                                    ? scalp.sensors().size()
                                    : scalp.pairs().size())
                    .toArray();
            return new Sides(all, all, List.of());
        }
        List<int[]> mirrored = new ArrayList<>();
        for (int one : left) {
            for (int other : right) {
                Scalp.Pair a = scalp.pairs().get(one);
                Scalp.Pair b = scalp.pairs().get(other);
                if (mirror(placeOf(scalp, a.first()), placeOf(scalp, b.first()))
                        && mirror(placeOf(scalp, a.second()), placeOf(scalp, b.second()))) {
                    mirrored.add(new int[] {one, other});
                }
            }
        }
        return new Sides(left, right, mirrored);
    }

    private static int[] rowsOn(Scalp scalp, int side) {
        return IntStream.range(0, scalp.pairs().size())
                .filter(row -> {
                    Scalp.Pair pair = scalp.pairs().get(row);
                    return !pair.isLone()
                            && Integer.signum(placeOf(scalp, pair.first()).side()
                                            + placeOf(scalp, pair.second()).side())
                                    == side;
                })
                .toArray();
    }

    private static Electrode placeOf(Scalp scalp, int sensor) {
        return Objects.requireNonNull(scalp.sensors().get(sensor).electrode());
    }

    private static boolean mirror(Electrode one, Electrode other) {
        return Math.abs(one.x() + other.x()) < SAME_PLACE && Math.abs(one.y() - other.y()) < SAME_PLACE;
    }
}
