package org.nasion.analysis.artifact;

/** The hybrid quantiser of Jeon, Cho and Ahn (equation 2). Its two offsets open a wide step around zero. */
final class Quantiser {
    private static final int BETA = 10;
    private static final int GAMMA = 3;

    private Quantiser() {}

    static int level(double value, double step) {
        return (int) (value / step) + (value >= 0 ? BETA : GAMMA);
    }
}
