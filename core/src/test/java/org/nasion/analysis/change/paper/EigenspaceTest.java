package org.nasion.analysis.change.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.nasion.signal.Block;
import org.nasion.simulation.Waveform;

class EigenspaceTest {
    private static final int RATE = Block.SLOW_HZ;

    private static float[] signal(int seconds, Waveform waveform) {
        float[] row = new float[seconds * RATE];
        for (int i = 0; i < row.length; i++) {
            row[i] = (float) waveform.at((double) i / RATE);
        }
        return row;
    }

    private static double sine(double hertz, double seconds) {
        return Math.sin(2 * Math.PI * hertz * seconds);
    }

    @Test
    void theBatchedRecursionEqualsEquationTwoSampleBySample() {
        Random random = new Random(1);
        float[] row = signal(5, t -> 20 * sine(7, t) + 5 * random.nextGaussian());
        float[] reversed = new float[row.length];
        IntStream.range(0, row.length).forEach(i -> reversed[i] = row[row.length - 1 - i]);
        Autocorrelation forwards = Autocorrelation.forwards(row, 0);
        Autocorrelation backwards = Autocorrelation.backwards(reversed, row.length);
        for (int border : new int[] {1, 20, 21, 150, 640}) {
            assertThat(forwards.at(border)).containsExactly(plainLags(row, border), within(1e-3));
            assertThat(backwards.at(row.length - border)).containsExactly(plainLags(row, border), within(1e-3));
        }
    }

    @Test
    void theLagsAtOneBorderEqualTheRecursion() {
        Random random = new Random(3);
        float[] row = signal(10, t -> 20 * sine(7, t) + 5 * random.nextGaussian());
        int memory = Autocorrelation.MEMORY_SAMPLES;
        for (int border : new int[] {0, 1, 21, 150, 640, 1001, row.length}) {
            assertThat(BorderLags.of(row, border, -1))
                    .containsExactly(
                            Autocorrelation.forwards(row, border - memory).at(border), within(1e-3));
            assertThat(BorderLags.of(row, border, 1))
                    .containsExactly(
                            Autocorrelation.backwards(row, border + memory).at(border), within(1e-3));
        }
    }

    private static double[] plainLags(float[] row, int count) {
        double beta = Autocorrelation.SMOOTHING;
        double[] lags = new double[Autocorrelation.ORDER];
        for (int lag = 0; lag < lags.length; lag++) {
            int back = lag * Autocorrelation.LAG_SAMPLES;
            for (int n = back; n < count; n++) {
                lags[lag] = beta * lags[lag] + (1 - beta) * row[n] * row[n - back];
            }
            lags[lag] *= Math.pow(beta, back / 2.0) / (1 - Math.pow(beta, count));
        }
        return lags;
    }

    @Test
    void theFastSolverAgreesWithCommonsMath() {
        Random random = new Random(2);
        for (int trial = 0; trial < 300; trial++) {
            double hertz = 1 + 30 * random.nextDouble();
            double noise = Math.pow(10, 4 * random.nextDouble() - 3);
            double[] lags = Autocorrelation.forwards(signal(3, t -> sine(hertz, t) + noise * random.nextGaussian()), 0)
                    .at(3 * RATE);
            RealMatrix matrix = new Array2DRowRealMatrix(lags.length, lags.length);
            for (int cell = 0; cell < lags.length * lags.length; cell++) {
                matrix.setEntry(
                        cell / lags.length,
                        cell % lags.length,
                        lags[Math.abs(cell / lags.length - cell % lags.length)]);
            }
            EigenDecomposition reference = new EigenDecomposition(matrix);
            Eigenpair fast = Eigenpair.largestOf(lags);
            assertThat(fast.value() / reference.getRealEigenvalue(0)).isCloseTo(1, within(1e-6));
            assertThat(Math.abs(reference.getEigenvector(0).dotProduct(new ArrayRealVector(fast.vector()))))
                    .isCloseTo(1, within(1e-5));
        }
    }

    /** Figures 1a and 2a. Three times the amplitude is nine times the eigenvalue. */
    @Test
    void aChangeOfAmplitudeMovesNmedAlone() {
        float[] row = signal(20, t -> (t < 10 ? 10 : 30) * sine(5, t));
        EigenContrast[] curve = EigenContrast.along(row, 4 * RATE, RATE, 13);
        assertThat(curve[6].nmed()).isCloseTo(8.0 / 9, within(0.01));
        assertThat(curve).allMatch(point -> point.nmed() <= curve[6].nmed() && point.pmev() > 0.99);
        assertThat(curve[12].nmed()).isLessThan(0.05);
    }

    /** The larger of a sinusoid's two eigenvalues, for unit power. It depends a little on the frequency. */
    private static double sinusoidEigenvalue(double hertz) {
        double angle = 2 * Math.PI * hertz * Autocorrelation.LAG_SAMPLES / RATE;
        return (Autocorrelation.ORDER + Math.abs(Math.sin(Autocorrelation.ORDER * angle) / Math.sin(angle))) / 2;
    }

    /** Figures 1b and 2b. */
    @Test
    void aChangeOfFrequencyMovesPmevAlone() {
        float[] row = signal(20, t -> 20 * sine(t < 10 ? 4.5 : 12.5, t));
        EigenContrast[] curve = EigenContrast.along(row, 4 * RATE, RATE, 13);
        assertThat(curve[6].pmev()).isLessThan(0.15);
        assertThat(curve[6].weightedPmev()).isLessThan(0.2);
        assertThat(curve[6].nmed()).isCloseTo(1 - sinusoidEigenvalue(12.5) / sinusoidEigenvalue(4.5), within(0.01));
        assertThat(List.of(curve[0], curve[12])).allMatch(point -> point.pmev() > 0.99);
    }

    @Test
    void aSteadySinusoidCanFlipTheEigenvectorButNotTheWeightedPmev() {
        Random random = new Random(3);
        float[] row = signal(60, t -> 20 * sine(10, t) + 10 * random.nextGaussian());
        EigenContrast[] curve = EigenContrast.along(row, 4 * RATE, RATE / 4, 200);
        assertThat(curve).anyMatch(point -> point.pmev() < 0.1).allMatch(point -> point.weightedPmev() > 0.95);
    }
}
