package org.nasion.video;

import org.jspecify.annotations.Nullable;
import org.nasion.video.ffmpeg.Picture;

/** Pictures by the recording's time. For one thread at a time. */
public interface Footage extends AutoCloseable {
    /**
     * What there is to see at one moment.
     *
     * @param picture with its times counted from the recording's first sample; null between videos and at a problem
     * @param video the file that covers this moment; null when none does
     * @param problem why the picture is missing or may be wrong; empty when all is well
     */
    record View(@Nullable Picture picture, @Nullable Video video, String problem) {
        public static final View NOTHING = new View(null, null, "");
    }

    View at(long micros, int mostWidth);

    @Override
    default void close() {}
}
