package org.nasion.analysis.change.paper;

/** What {@link Autocorrelation} gives at a single border, as the plain autocorrelation of the exponentially windowed signal. */
final class BorderLags {
    private static final int STEP = Autocorrelation.LAG_SAMPLES;
    private static final int SAMPLES = Autocorrelation.MEMORY_SAMPLES / STEP;
    /** The root of each sample's weight, from the border outwards. */
    private static final float[] WINDOW = new float[STEP * SAMPLES];
    /** The weight of so many samples together. */
    private static final double[] WEIGHTS = new double[WINDOW.length + 1];

    static {
        for (int i = 0; i < WINDOW.length; i++) {
            WINDOW[i] = (float) StrictMath.pow(Autocorrelation.SMOOTHING, i / 2.0);
            WEIGHTS[i + 1] = WEIGHTS[i] + WINDOW[i] * WINDOW[i];
        }
    }

    private BorderLags() {}

    /** The matrix's first row for the window before (side -1) or after (side 1) the border. */
    static double[] of(float[] row, int border, int side) {
        int nearest = side < 0 ? border - 1 : border;
        int count = Math.min(WINDOW.length, side < 0 ? border : row.length - border);
        double[] lags = new double[Autocorrelation.ORDER];
        float[] windowed = new float[SAMPLES + lags.length];
        // Lags are two samples apart, so the even and the odd samples never meet.
        for (int phase = 0; phase < Math.min(STEP, count); phase++) {
            int taken = 0;
            for (int i = phase; i < count; i += STEP) {
                windowed[taken++] = WINDOW[i] * row[nearest + side * i];
            }
            windowed[taken] = 0;
            for (int lag = 0; lag < lags.length; lag += 4) {
                addFour(windowed, lag, 1 / WEIGHTS[count], lags);
            }
        }
        return lags;
    }

    /** Two samples and four lags at a time share most of what they read. */
    private static void addFour(float[] windowed, int lag, double scale, double[] lags) {
        float a = 0, b = 0, c = 0, d = 0;
        for (int i = 0; i < SAMPLES; i += 2) {
            float first = windowed[i], second = windowed[i + 1];
            float p = windowed[i + lag + 1], q = windowed[i + lag + 2], r = windowed[i + lag + 3];
            a += first * windowed[i + lag] + second * p;
            b += first * p + second * q;
            c += first * q + second * r;
            d += first * r + second * windowed[i + lag + 4];
        }
        lags[lag] += scale * a;
        lags[lag + 1] += scale * b;
        lags[lag + 2] += scale * c;
        lags[lag + 3] += scale * d;
    }
}
