package org.nasion.analysis.artifact.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.nasion.analysis.artifact.detect.Run;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Filter;
import org.nasion.signal.Ranks;

/**
 * Finds the heartbeat in the EEG by regression on the ECG channel, a little earlier and later too. The weights come from the
 * QRS band, where the brain disturbs them least. Between QRS complexes the average beat stands in for the ECG, so that the
 * lead's own noise never reaches the EEG.
 */
final class EcgReducer {
    private static final double LAG_SECONDS = 0.012, QRS_SECONDS = 0.06, REFRACTORY_SECONDS = 0.28;
    private static final double BEFORE_SECONDS = 0.2, AFTER_SECONDS = 0.45;
    private static final int LEAST_BEATS = 5;
    /** Some channel must show the beat this large in the QRS band, and this many standard errors from nothing. */
    private static final double LEAST_MICROVOLTS = 6, LEAST_ERRORS = 7;
    /** The QRS band holds about so many independent values a second. */
    private static final double VALUES_A_SECOND = 40;
    /** Larger samples, in median sizes, are cut down: they are discharges or other artifacts. */
    private static final float MOST_TIMES_MEDIAN = 25;

    private EcgReducer() {}

    /** The ECG is on the rows' time axis. */
    static float[][] find(float[][] rows, float[] ecg, double rateHz) {
        float[][] found = new float[rows.length][ecg.length];
        Filter band = Filter.highPass(2, 8, rateHz).then(Filter.lowPass(2, 35, rateHz));
        List<Integer> beats = beats(band.applyZeroPhase(new float[][] {ecg})[0], rateHz);
        if (beats.size() < LEAST_BEATS) {
            return found;
        }
        float[] heart = denoised(Filter.highPass(1, 0.5, rateHz).applyZeroPhase(new float[][] {ecg})[0], beats, rateHz);
        int lag = Math.max(1, (int) Math.round(LAG_SECONDS * rateHz));
        float[][] lagged = {heart, difference(heart, lag, -1), difference(heart, lag, 1)};
        float[][] regressors = band.applyZeroPhase(lagged), fast = band.applyZeroPhase(rows);
        double[][] products = new double[lagged.length][lagged.length];
        Sources.addProducts(products, regressors, 0, ecg.length, 1);
        RealMatrix normal = MatrixUtils.createRealMatrix(products)
                .add(MatrixUtils.createRealIdentityMatrix(lagged.length)
                        .scalarMultiply(1e-3 * Sources.trace(products) + 1e-9));
        RealMatrix inverse = MatrixUtils.inverse(normal);
        float[][] weights = new float[rows.length][lagged.length];
        for (int row = 0; row < rows.length; row++) {
            float[] tamed = tamed(fast[row]);
            double[] solved = inverse.operate(Arrays.stream(regressors)
                    .mapToDouble(regressor -> Stats.dot(regressor, tamed))
                    .toArray());
            for (int i = 0; i < solved.length; i++) {
                weights[row][i] = (float) solved[i];
            }
        }
        return isPlain(Sources.mixed(weights, regressors), fast, beats, rateHz)
                ? Sources.mixed(weights, lagged)
                : found;
    }

    private static List<Integer> beats(float[] qrs, double rateHz) {
        int stretch = (int) (2 * rateHz), refractory = (int) (REFRACTORY_SECONDS * rateHz);
        double[] highs = new double[qrs.length / stretch], lows = new double[highs.length];
        for (int i = 0; i < highs.length * stretch; i++) {
            highs[i / stretch] = Math.max(highs[i / stretch], qrs[i]);
            lows[i / stretch] = Math.max(lows[i / stretch], -qrs[i]);
        }
        double usual = Stats.median(highs) >= Stats.median(lows) ? Stats.median(highs) : -Stats.median(lows);
        return Run.where(qrs.length, refractory / 2, i -> qrs[i] / usual >= 0.5).stream()
                .map(run -> IntStream.range(run.from(), run.to())
                        .reduce((best, i) -> qrs[i] / usual > qrs[best] / usual ? i : best)
                        .orElseThrow())
                .filter(peak -> qrs[peak] / usual <= 2)
                .toList();
    }

    private static float[] denoised(float[] ecg, List<Integer> beats, double rateHz) {
        int interval = (int) Stats.median(IntStream.range(1, beats.size())
                .mapToDouble(beat -> beats.get(beat) - beats.get(beat - 1))
                .toArray());
        int before = Math.min((int) (BEFORE_SECONDS * rateHz), interval / 3),
                after = Math.min((int) (AFTER_SECONDS * rateHz), 2 * interval / 3);
        int qrs = (int) (QRS_SECONDS * rateHz);
        float[] usual = new float[before + after],
                values = new float[beats.size()],
                taper = new float[usual.length],
                own = new float[ecg.length];
        for (int i = 0; i < usual.length; i++) {
            for (int beat = 0; beat < values.length; beat++) {
                values[beat] = ecg[Math.max(0, Math.min(ecg.length - 1, beats.get(beat) - before + i))];
            }
            usual[i] = Ranks.nth(values, values.length, values.length / 2);
        }
        Ramps.raise(taper, qrs, usual.length - qrs, qrs);
        float[] heart = new float[ecg.length];
        for (int beat : beats) {
            for (int i = Math.max(0, before - beat); i < Math.min(usual.length, ecg.length + before - beat); i++) {
                heart[beat - before + i] += taper[i] * usual[i];
            }
            Ramps.raise(own, beat - qrs / 2, beat + qrs / 2, qrs);
        }
        for (int i = 0; i < heart.length; i++) {
            heart[i] += own[i] * (ecg[i] - heart[i]);
        }
        return heart;
    }

    /** The row so many samples later, plus or minus that earlier: a slope, or with the row taken off twice, a bend. */
    private static float[] difference(float[] row, int lag, int sign) {
        float[] result = new float[row.length];
        for (int i = lag; i < row.length - lag; i++) {
            result[i] = (row[i + lag] - row[i]) + sign * (row[i - lag] - row[i]);
        }
        return result;
    }

    private static float[] tamed(float[] row) {
        float[] sizes = new float[row.length / 16 + 1], tamed = new float[row.length];
        for (int i = 0; i < row.length; i += 16) {
            sizes[i / 16] = Math.abs(row[i]);
        }
        float most = MOST_TIMES_MEDIAN * Ranks.nth(sizes, sizes.length, sizes.length / 2);
        for (int i = 0; i < row.length; i++) {
            tamed[i] = row[i] > most ? most : row[i] < -most ? -most : row[i];
        }
        return tamed;
    }

    /** Whether the beat shows in any channel. */
    private static boolean isPlain(float[][] fitted, float[][] fast, List<Integer> beats, double rateHz) {
        int middle = beats.get(beats.size() / 2), reach = (int) (QRS_SECONDS * rateHz);
        for (int row = 0; row < fitted.length; row++) {
            float explained = Stats.dot(fitted[row], fitted[row]), rest = Stats.dot(fast[row], fast[row]) - explained;
            float[] beat = fitted[row];
            double peak = IntStream.range(Math.max(0, middle - reach), Math.min(beat.length, middle + reach))
                    .mapToDouble(i -> Math.abs(beat[i]))
                    .max()
                    .orElse(0);
            if (peak >= LEAST_MICROVOLTS
                    && explained * VALUES_A_SECOND * beat.length / rateHz >= LEAST_ERRORS * LEAST_ERRORS * rest) {
                return true;
            }
        }
        return false;
    }
}
