package org.nasion.video;

import java.nio.file.Path;
import java.util.Set;
import org.nasion.format.source.Companions;

/**
 * A video file in its place.
 *
 * @param startMicros the time of its first frame, counted from the recording's first sample
 */
public record Video(Path file, long startMicros) {
    private static final Set<String> EXTENSIONS =
            Set.of("mp4", "m4v", "mov", "avi", "mkv", "webm", "asf", "wmv", "mpg", "mpeg", "m2ts", "mts", "ogv");

    public static boolean isVideo(Path file) {
        return EXTENSIONS.contains(Companions.extension(file));
    }

    public String name() {
        return String.valueOf(file.getFileName());
    }
}
