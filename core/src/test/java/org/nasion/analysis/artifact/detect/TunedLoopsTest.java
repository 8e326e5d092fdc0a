package org.nasion.analysis.artifact.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;

/** Each loop that was written for speed, beside its plain form. */
class TunedLoopsTest {
    private final Random random = new Random(4);

    private float[] noise(int length, double offset) {
        float[] row = new float[length];
        for (int i = 0; i < length; i++) {
            row[i] = (float) (offset + 30 * random.nextGaussian());
        }
        return row;
    }

    private static double[] part(float[] row, int from, int to) {
        return IntStream.range(from, to).mapToDouble(i -> row[i]).toArray();
    }

    private static Block blockOf(float[] row) {
        return new ScalpReader(MemoryRecording.of(List.of("Cz"), Block.FAST_HZ, new float[][] {row}), Set.of())
                .read(Span.ofSeconds(0, 60));
    }

    @Test
    void statisticsOfAStretchEqualTheLibrarysWhateverTheOffset() {
        for (double offset : new double[] {0, -20, 50_000}) {
            float[] one = noise(300, offset), other = noise(300, offset);
            for (int to : new int[] {9, 10, 41, 300}) {
                double[] x = part(one, 4, to), y = part(other, 4, to);
                assertThat((double) RowStats.max(one, 4, to)).isEqualTo(StatUtils.max(x));
                assertThat((double) RowStats.min(one, 4, to)).isEqualTo(StatUtils.min(x));
                assertThat((double) RowStats.deviation(one, 4, to))
                        .isCloseTo(Math.sqrt(StatUtils.populationVariance(x)), within(1e-3));
                assertThat((double) RowStats.correlation(one, other, 4, to))
                        .isCloseTo(new PearsonsCorrelation().correlation(x, y), within(1e-3));
            }
        }
    }

    @Test
    void stepsAndSmoothingByShiftedCopiesEqualThePlainLoops() {
        for (int length : new int[] {2, 3, 8, 9, 100}) {
            float[] row = noise(length, 0), smooth = noise(length, 0), plain = row.clone();
            for (int i = 1; i < length - 1; i++) {
                plain[i] = (row[i - 1] + 2 * row[i] + row[i + 1]) / 4;
            }
            RowStats.smooth(row, smooth);
            assertThat(smooth).containsExactly(plain, within(1e-4f));
            assertThat(RowStats.lentSteps(row, 4)).isEqualTo(RowStats.steps(row, 4));
        }
    }

    @Test
    void threeSecondsOfMainsAreFoundWhereverTheyLieBetweenProbes() {
        for (int first = 0; first < 8; first++) {
            float[] row = new float[10 * Block.FAST_HZ];
            for (int i = first * Block.FAST_HZ; i < (first + 3) * Block.FAST_HZ; i++) {
                row[i] = (float) (200 * Math.sin(2 * Math.PI * 50 * i / Block.FAST_HZ));
            }
            assertThat(new Mains(blockOf(row).recorded()).faults())
                    .extracting(Fault::span)
                    .containsExactly(Span.ofSeconds(first, 3));
        }
    }

    @Test
    void countingTellsOnWhichSideTheMedianLies() {
        float[] values = noise(25, 0);
        float median = RowStats.quantile(values, 0.5);
        assertThat(RowStats.isMedianBelow(values, median)).isFalse();
        assertThat(RowStats.isMedianBelow(values, Math.nextUp(median))).isTrue();
    }

    @Test
    void runsThatReachALimitAreThoseOfThePlainTest() {
        for (int gap = 0; gap < 5; gap++) {
            float[] values = noise(200, 0);
            assertThat(Run.reaching(values, 15, gap))
                    .isNotEmpty()
                    .isEqualTo(Run.where(values.length, gap, i -> values[i] >= 15));
        }
    }

    @Test
    void framesHoldTheMeanLevelAndThePowerOfEveryOtherFastSample() {
        float[] row = noise(403, 100);
        Block block = blockOf(row);
        Frames frames = new Frames(Layout.of(block.scalp()), block.recorded());
        for (int frame = 0; frame < 50; frame++) {
            assertThat((double) frames.level(0)[frame])
                    .isCloseTo(StatUtils.mean(part(row, 8 * frame, 8 * frame + 8)), within(1e-3));
        }
        for (int frame = 1; frame < 49; frame++) {
            float[] fast = frames.fastSamples(0, new Run(frame, frame + 1));
            assertThat((double) frames.fastPower(0)[frame])
                    .isCloseTo(StatUtils.sumSq(new double[] {fast[0], fast[2], fast[4], fast[6]}) / 4, within(1e-2));
        }
    }

    @Test
    void mainsIsTheLargerOfTwoFourierTerms() {
        for (int trial = 0; trial < 20; trial++) {
            float[] row = noise(Block.FAST_HZ, 500);
            assertThat((double) new Mains(blockOf(row).recorded()).usualMicrovolts(0))
                    .isCloseTo(Math.max(amplitude(row, 50), amplitude(row, 60)), within(1e-3));
        }
    }

    private static double amplitude(float[] row, int hertz) {
        double real = 0, imaginary = 0;
        for (int i = 0; i < Block.FAST_HZ / 2; i += 2) {
            real += row[i] * Math.cos(2 * Math.PI * hertz * i / Block.FAST_HZ);
            imaginary += row[i] * Math.sin(2 * Math.PI * hertz * i / Block.FAST_HZ);
        }
        return Math.hypot(real, imaginary) / 32;
    }

    @Test
    void theShortestPlateausAreFoundWhereverTheyLieBetweenProbes() {
        for (int start = 300; start < 312; start++) {
            float[] row = noise(2000, 0);
            for (int repeat = 0; repeat < 4; repeat++) {
                Arrays.fill(row, start + 60 * repeat, start + 60 * repeat + 6, 400);
            }
            Block block = blockOf(row);
            assertThat(Plateaus.find(block))
                    .extracting(Fault::span)
                    .containsExactly(new Span(
                            block.recorded().microsOf(start), block.recorded().microsOf(start + 186)));
        }
    }
}
