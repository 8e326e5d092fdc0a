package org.nasion.analysis.seizure.detect;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.nasion.recording.Electrode;
import org.nasion.signal.Scalp;

/**
 * Where a bipolar row lies.
 *
 * @param side -1 on the left, 1 on the right, and 0 on the midline, across it, or at no known place
 * @param front from -1 at the back of the head to 1 at the forehead
 * @param polar whether it ends at a frontal pole, where blinks are largest
 */
public record RowPlace(int side, float front, boolean polar) {
    public static List<RowPlace> of(Scalp scalp) {
        if (scalp.pairs().isEmpty()) {
            return Collections.nCopies(scalp.sensors().size(), new RowPlace(0, 0, false));
        }
        return scalp.pairs().stream()
                .map(pair -> Stream.of(pair.first(), pair.second())
                        .map(sensor -> scalp.sensors().get(sensor).electrode())
                        .filter(Objects::nonNull)
                        .toList())
                .map(ends -> new RowPlace(
                        Integer.signum(ends.stream().mapToInt(Electrode::side).sum()),
                        (float) ends.stream()
                                .mapToDouble(Electrode::y)
                                .average()
                                .orElse(0),
                        ends.stream().anyMatch(end -> end.name().startsWith("Fp"))))
                .toList();
    }
}
