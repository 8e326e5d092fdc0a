package org.nasion.analysis.seizure.describe;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nasion.mark.Evidence;

/**
 * What a seizure does, as measured on the scalp.
 *
 * @param hertz the rhythm's frequency at its start, at a turn if it has one, and at its end; empty without a clear rhythm
 */
public record Course(List<Double> hertz, Side side, Region region, boolean spreading) {
    public static final Course NO_RHYTHM = new Course(List.of(), Side.UNKNOWN, Region.UNKNOWN, false);

    private static final String NAME = "seizure.course";
    private static final int HERTZ_FROM = 3;

    /** Empty for a mark that was never measured, or was measured by release 0.1.0. */
    public static Optional<Course> in(Evidence evidence) {
        float[] numbers = evidence.get(NAME);
        if (numbers.length < HERTZ_FROM) {
            return Optional.empty();
        }
        return Optional.of(new Course(
                IntStream.range(HERTZ_FROM, numbers.length)
                        .mapToObj(i -> (double) numbers[i])
                        .toList(),
                known(Side.values(), numbers[0]),
                known(Region.values(), numbers[1]),
                numbers[2] == 1));
    }

    @SuppressWarnings("EnumOrdinal") // both enums promise their order
    public Evidence addTo(Evidence evidence) {
        FloatBuffer numbers = FloatBuffer.allocate(HERTZ_FROM + hertz.size());
        numbers.put(side.ordinal()).put(region.ordinal()).put(spreading ? 1 : 0);
        hertz.forEach(one -> numbers.put(one.floatValue()));
        return evidence.with(NAME, numbers.array());
    }

    private static <T> T known(T[] values, float ordinal) {
        return values[ordinal >= 0 && ordinal < values.length ? (int) ordinal : 0];
    }
}
