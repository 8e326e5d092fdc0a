package org.nasion.recording;

/** Time is a count of microseconds from the first sample, gaps included. */
public final class Times {
    public static final long SECOND = 1_000_000;

    private Times() {}

    public static long micros(double seconds) {
        return Math.round(seconds * SECOND);
    }

    public static double seconds(long micros) {
        return micros / (double) SECOND;
    }
}
