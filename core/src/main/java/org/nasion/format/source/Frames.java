package org.nasion.format.source;

import java.nio.file.Path;
import java.util.List;
import org.nasion.base.ProblemException;

/** Counts the samples of a file that has no records. */
@Deprecated
public final class Frames {
    private Frames() {}

    /** How many whole frames (one sample of each channel) some bytes hold; refuses none, and notes a remainder. */
    public static long count(Path file, long dataBytes, int frameBytes, List<String> notices) {
        if (dataBytes < frameBytes) {
            throw new ProblemException(
                    file,
                    "it holds no samples: one of each channel takes " + frameBytes + " bytes, and there are "
                            + Math.max(0, dataBytes));
        }
        if (dataBytes % frameBytes != 0) {
            notices.add("The data end in the middle of a sample, so the file may be cut short; ignored "
                    + Numbers.count(dataBytes % frameBytes, "extra byte") + ".");
        }
        return dataBytes / frameBytes;
    }

    public static String cutShort(long held, long stated, double rateHz) {
        return "The data are cut short: there are " + held + " samples a channel of " + stated + ", so "
                + Numbers.brief((double) (stated - held) / rateHz) + " s are missing from the end.";
    }

    /** Whether a step size gives finite samples that differ. */
    public static boolean isScale(double unitsPerStep) {
        return unitsPerStep != 0 && BinarySamples.isSample(unitsPerStep * Short.MAX_VALUE);
    }
}
