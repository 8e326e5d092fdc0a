package org.nasion.background;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.recording.Electrode;
import org.nasion.signal.Scalp;

/** The sensors and rows of a scalp that the background is read from. */
final class Head {
    /** Left derivations, best first, since close electrodes cancel the rhythm unevenly. The first that both sides have is used. */
    private static final List<String> POSTERIOR = List.of("C3-O1", "P3-O1", "P7-O1", "T7-O1", "C3-P3", "T7-P7");

    private static final List<String> ANTERIOR = List.of("F3-C3", "F7-T7", "Fp1-C3", "Fp1-T7", "Fp1-F3");

    /** Indices of a sensor or of a bipolar row on the left, and of its mirror image. */
    record Mirrored(int left, int right) {
        int on(boolean leftSide) {
            return leftSide ? left : right;
        }
    }

    final Scalp scalp;

    /** The left and the right row; empty when the montage has none. */
    final List<Scalp.Pair> posterior;

    final List<Scalp.Pair> anterior;

    /** The placed sensors but for those above the eyes. */
    final int[] cerebral;

    final List<Mirrored> sensors;
    final List<Mirrored> rows;

    Head(Scalp scalp) {
        this.scalp = scalp;
        posterior = firstOf(POSTERIOR);
        anterior = firstOf(ANTERIOR);
        cerebral = IntStream.range(0, scalp.sensors().size())
                .filter(sensor -> placeOf(sensor)
                        .filter(place -> place.onScalp() && !place.name().startsWith("Fp"))
                        .isPresent())
                .toArray();
        sensors = Arrays.stream(cerebral)
                .filter(sensor -> sideOf(sensor) < 0 && mirrorOf(sensor) >= 0)
                .mapToObj(sensor -> new Mirrored(sensor, mirrorOf(sensor)))
                .toList();
        List<List<Integer>> ends = scalp.pairs().stream()
                .map(pair -> List.of(pair.first(), pair.second()))
                .toList();
        rows = IntStream.range(0, ends.size())
                .filter(row -> ends.get(row).stream().allMatch(sensor -> sideOf(sensor) < 0))
                .mapToObj(row -> new Mirrored(
                        row,
                        ends.indexOf(ends.get(row).stream().map(this::mirrorOf).toList())))
                .filter(row -> row.right() >= 0)
                .toList();
    }

    Optional<Electrode> placeOf(int sensor) {
        return Optional.ofNullable(scalp.sensors().get(sensor).electrode());
    }

    int sideOf(int sensor) {
        return placeOf(sensor).map(Electrode::side).orElse(0);
    }

    /** The sensors of a row of {@link Block#slowBipolar()}. */
    int[] endsOf(int row) {
        return scalp.pairs().isEmpty()
                ? new int[] {row}
                : endsOf(List.of(scalp.pairs().get(row)));
    }

    static int[] endsOf(List<Scalp.Pair> pairs) {
        return pairs.stream()
                .flatMapToInt(pair -> IntStream.of(pair.first(), pair.second()))
                .toArray();
    }

    private int mirrorOf(int sensor) {
        return placeOf(sensor)
                .map(place -> new Electrode("", -place.x(), place.y(), place.z()))
                .flatMap(image -> IntStream.range(0, scalp.sensors().size())
                        .boxed()
                        .filter(other -> placeOf(other)
                                .filter(place -> place.radiansTo(image) < 0.01)
                                .isPresent())
                        .findFirst())
                .orElse(-1);
    }

    private List<Scalp.Pair> firstOf(List<String> leftRows) {
        for (String name : leftRows) {
            int[] ends = Stream.of(name.split("-", 2)).mapToInt(scalp::indexOf).toArray();
            if (areJoined(ends[0], ends[1]) && areJoined(mirrorOf(ends[0]), mirrorOf(ends[1]))) {
                return List.of(pair(ends[0], ends[1]), pair(mirrorOf(ends[0]), mirrorOf(ends[1])));
            }
        }
        return List.of();
    }

    private boolean areJoined(int first, int second) {
        return first >= 0
                && second >= 0
                && scalp.sensors().get(first).group()
                        == scalp.sensors().get(second).group();
    }

    private Scalp.Pair pair(int first, int second) {
        return new Scalp.Pair(scalp.names().get(first) + "-" + scalp.names().get(second), first, second);
    }
}
