package org.nasion.video.ffmpeg;

import java.util.Arrays;
import org.nasion.recording.Span;

/**
 * One frame.
 *
 * @param argb row after row
 * @param shown from this frame's time to the next one's
 */
public record Picture(int width, int height, int[] argb, Span shown) {
    private static final int LEVELS = 256;

    public Picture shifted(long micros) {
        return new Picture(width, height, argb, new Span(shown.startMicros() + micros, shown.endMicros() + micros));
    }

    /** A gamma above 1 lifts the shadows of a night picture and leaves white white. */
    public Picture brightened(double gamma) {
        if (gamma == 1) {
            return this;
        }
        int[] levels = new int[LEVELS];
        Arrays.setAll(levels, level -> (int) Math.round((LEVELS - 1) * Math.pow(level / (LEVELS - 1.0), 1 / gamma)));
        int[] lifted = new int[argb.length];
        Arrays.setAll(
                lifted,
                i -> 0xFF000000
                        | levels[argb[i] >> 16 & 0xFF] << 16
                        | levels[argb[i] >> 8 & 0xFF] << 8
                        | levels[argb[i] & 0xFF]);
        return new Picture(width, height, lifted, shown);
    }

    Picture turnedClockwise() {
        int[] turned = new int[argb.length];
        Arrays.setAll(turned, i -> argb[(height - 1 - i % height) * width + i / height]);
        return new Picture(/* width= */ height, /* height= */ width, turned, shown);
    }
}
