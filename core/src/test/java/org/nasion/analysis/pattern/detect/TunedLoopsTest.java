package org.nasion.analysis.pattern.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nasion.signal.Filter;

/** Each loop that was written for speed, beside its plain form. */
class TunedLoopsTest {
    private static final int[] ANCHORS = {17, 49, 81, 113, 145, 177, 209, 238};

    private static float[][] noisyRhythm(double noise) {
        Random random = new Random(2);
        float[][] rows = new float[7][256];
        for (float[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                row[i] = (float) (40 * Math.sin(2 * Math.PI * i / 32)
                        + 30 * Math.cos(2 * Math.PI * i / 8)
                        + noise * random.nextGaussian());
            }
        }
        return rows;
    }

    private static Template template(Search search) {
        return new Template(Band.of(noisyRhythm(20)), ANCHORS, search.reach(32));
    }

    @Test
    void halvingTakesEveryOtherBinomialMean() {
        float[] x = noisyRhythm(20)[0], half = Bands.halved(x);
        for (int i = 2; i < x.length - 2; i += 2) {
            assertThat(half[i / 2])
                    .isCloseTo((x[i - 2] + 4 * x[i - 1] + 6 * x[i] + 4 * x[i + 1] + x[i + 2]) / 16, within(1e-4f));
        }
    }

    @Test
    void theBandsAreThoseOfTheButterworthFilters() {
        Bands bands = Bands.of(noisyRhythm(20));
        Filter sharp = Filter.highPass(1, 3, Band.RATE_HZ).then(Filter.lowPass(2, 16, Band.RATE_HZ));
        Filter delta = Filter.highPass(1, 0.8, Band.RATE_HZ).then(Filter.lowPass(2, 4.5, Band.RATE_HZ));
        assertThat(bands.sharp().rows()[3]).containsExactly(sharp.apply(bands.wide()[3]), within(1e-3f));
        assertThat(bands.delta().rows()[3]).containsExactly(delta.apply(bands.wide()[3]), within(1e-3f));
    }

    @ParameterizedTest
    @EnumSource(Search.class)
    void sizesOnTheWayEqualThoseTakenOneByOne(Search search) {
        Template template = template(search);
        for (int direction : new int[] {1, -1}) {
            for (int anchor = 128; template.fitsAt(anchor); anchor += direction) {
                assertThat(template.sizeOnTheWay(anchor, direction)).isCloseTo(template.size(anchor), within(1e-5f));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Search.class)
    void theEchoIsTheLargestMeanSizeAtALag(Search search) {
        Template template = template(search);
        double most = 0;
        for (int lag = 4; lag <= 14; lag++) {
            double sum = 0;
            for (int anchor : ANCHORS) {
                for (int at : new int[] {anchor - lag, anchor + lag}) {
                    sum += template.fitsAt(at) ? template.size(at) : 0;
                }
            }
            most = Math.max(most, sum / (2 * ANCHORS.length));
        }
        assertThat((double) template.echo(ANCHORS)).isPositive().isCloseTo(most, within(1e-5));
    }

    @Test
    void theSineShareOfTwoKnownWavesIsThatOfTheirEnergies() {
        float[][] rows = noisyRhythm(0);
        Train train = new Train(new int[] {40, 72, 104, 136}, new int[] {0, 1}, 1, 0);
        MeanCycle cycle = new MeanCycle(rows, Band.of(rows), train);
        assertThat(cycle.sineShare()).isCloseTo(40.0 * 40 / (40 * 40 + 30 * 30), within(1e-5));
        assertThat(cycle.repeatingShare()).isCloseTo(1, within(1e-5));
    }
}
