package org.nasion.format.source;

import java.nio.file.Path;
import org.nasion.base.ProblemException;

/** The most that Nasion opens. A file beyond a limit is refused before anything is allocated for it. */
@Deprecated
public final class Limits {
    public static final int CHANNELS = 4096;
    public static final int RATE_HZ = 200_000;
    public static final int DAYS = 366;
    public static final int SEGMENTS = 100_000;
    public static final int ANNOTATIONS = 200_000;
    public static final double SECONDS = DAYS * 86_400.0;
    private static final double LEAST_RATE_HZ = 1e-6;

    private Limits() {}

    public static int channels(Path file, long count) {
        if (count < 1 || count > CHANNELS) {
            throw new ProblemException(file, "the number of channels is " + count + "; Nasion reads 1 to " + CHANNELS);
        }
        return (int) count;
    }

    public static double rateHz(Path file, double rateHz) {
        if (!(rateHz >= LEAST_RATE_HZ && rateHz <= RATE_HZ)) {
            throw new ProblemException(
                    file,
                    "the sampling rate is " + Numbers.brief(rateHz) + " Hz; Nasion reads rates above 0 and up to "
                            + RATE_HZ + " Hz");
        }
        return rateHz;
    }

    public static void duration(Path file, double seconds) {
        if (!(seconds <= SECONDS)) {
            throw new ProblemException(
                    file,
                    "the duration is " + Numbers.brief(seconds / 86_400) + " days; Nasion reads up to " + DAYS
                            + " days");
        }
    }

    /** Whether an annotation with these times can be placed. */
    public static boolean holds(double onsetSeconds, double durationSeconds) {
        return Math.abs(onsetSeconds) <= SECONDS && durationSeconds >= 0 && durationSeconds <= SECONDS;
    }
}
