package org.nasion.format.source;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The value of every 16-bit number, for each scale of a file. Looking one up takes half the time of working it out. */
final class ScaleTables {
    /** Each takes 256 KB. */
    private static final int MOST_TABLES = 32;

    private record Scale(double gain, double offset) {}

    private final Map<Scale, float[]> tables = new ConcurrentHashMap<>();
    private final boolean few;

    ScaleTables(List<Track> tracks) {
        few = tracks.stream()
                        .map(track -> List.of(track.gain(), track.offset()))
                        .distinct()
                        .count()
                <= MOST_TABLES;
    }

    /** Indexed by the number's low 16 bits; null for a file with too many scales. */
    float @Nullable [] of(Track track) {
        return few ? tables.computeIfAbsent(new Scale(track.gain(), track.offset()), ScaleTables::tableOf) : null;
    }

    private static float[] tableOf(Scale scale) {
        float[] table = new float[1 << Short.SIZE];
        for (int bits = 0; bits < table.length; bits++) {
            table[bits] = (float) ((short) bits * scale.gain() + scale.offset());
        }
        return table;
    }
}
