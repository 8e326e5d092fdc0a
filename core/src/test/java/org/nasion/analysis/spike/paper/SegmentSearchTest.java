package org.nasion.analysis.spike.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.spike.paper.SegmentSearch.Line;

/** At 1000 Hz, so a sample is a millisecond. */
class SegmentSearchTest {
    private static final WaveTemplate SPIKE = TemplateText.parse(TemplateText.SPIKE);

    /** Straight lines through pairs of a time and a voltage. */
    private static SegmentSearch through(int... corners) {
        float[] row = new float[corners[corners.length - 2] + 20];
        Arrays.fill(row, corners[corners.length - 1]);
        Arrays.fill(row, 0, corners[0], corners[1]);
        for (int i = 0; i + 2 < corners.length; i += 2) {
            for (int t = corners[i]; t < corners[i + 2]; t++) {
                row[t] = corners[i + 1]
                        + (corners[i + 3] - corners[i + 1]) * (t - corners[i]) / (float) (corners[i + 2] - corners[i]);
            }
        }
        return new SegmentSearch(row, SegmentSearch.extrema(row, 0, row.length), 1000, 10);
    }

    private static List<Integer> endsOfRisesFrom(int start, SegmentSearch search, WaveTemplate template) {
        return search.find(template.segments().get(0), 1).stream()
                .filter(line -> line.start() == start)
                .map(Line::end)
                .toList();
    }

    @Test
    void findsASpikeInItsOwnPolarityOnly() {
        SegmentSearch upward = through(10, 0, 30, 100, 70, -20);
        assertThat(WaveMatch.find(upward, SPIKE, 1))
                .extracting(WaveMatch::lines)
                .containsExactly(List.of(new Line(10, 30, 0, 100), new Line(30, 70, 100, -20)));
        assertThat(WaveMatch.find(upward, SPIKE, -1)).isEmpty();
        assertThat(WaveMatch.find(through(10, 0, 30, -100, 70, 20), SPIKE, -1)).hasSize(1);
    }

    @Test
    void refusesALimbOutsideAnyOfTheSixLimits() {
        int[][] millisAndMicrovolts = {{8, 100}, {55, 150}, {12, 35}, {40, 320}, {40, 60}, {10, 250}};
        for (int[] limb : millisAndMicrovolts) {
            assertThat(endsOfRisesFrom(10, through(10, 0, 10 + limb[0], limb[1]), SPIKE))
                    .as(Arrays.toString(limb))
                    .isEmpty();
        }
    }

    @Test
    void goesOnThroughANotchAndSelectsByPolicy() {
        SegmentSearch notched = through(10, 0, 22, 90, 25, 80, 40, 150);
        assertThat(endsOfRisesFrom(10, notched, SPIKE)).containsExactly(40);
        assertThat(endsOfRisesFrom(
                        10, notched, TemplateText.parse(TemplateText.SPIKE.replace(": Max-Amplitude", ": Max-Slope"))))
                .containsExactly(22);
    }

    @Test
    void stopsAtAPointOutsideTheContinuationRegion() {
        assertThat(endsOfRisesFrom(10, through(10, 0, 15, 30, 20, 10, 35, 150), SPIKE))
                .isEmpty();
    }

    @Test
    void narrowsTheSlopesAfterTheFirstCandidate() {
        SegmentSearch flattening = through(10, 0, 22, 60, 30, 50, 45, 150);
        assertThat(endsOfRisesFrom(10, flattening, SPIKE)).containsExactly(22);
        assertThat(endsOfRisesFrom(10, flattening, TemplateText.parse(TemplateText.SPIKE.replace("50%", "0%"))))
                .containsExactly(45);
    }

    @Test
    void relativeLimitsFollowTheBackground() {
        SegmentSearch search = through(10, 0, 30, 100);
        assertThat(endsOfRisesFrom(10, search, TemplateText.parse(TemplateText.SPIKE.replace("40uV", "9 bg"))))
                .containsExactly(30);
        assertThat(endsOfRisesFrom(10, search, TemplateText.parse(TemplateText.SPIKE.replace("40uV", "11 bg"))))
                .isEmpty();
    }

    @Test
    void segmentsMustJoinInTimeAndInVoltage() {
        WaveTemplate steep = TemplateText.parse(TemplateText.SPIKE
                .replace("Maximum-Period : 50", "Maximum-Period : 20")
                .replace(": 15 uV", ": 5 uV"));
        assertThat(WaveMatch.find(through(10, 0, 30, 100, 36, 100, 66, 0), steep, 1))
                .hasSize(1);
        assertThat(WaveMatch.find(through(10, 0, 30, 100, 45, 100, 75, 0), steep, 1))
                .isEmpty();
        assertThat(WaveMatch.find(through(10, 0, 30, 100, 33, 50, 35, 55, 65, -40), steep, 1))
                .isEmpty();
    }

    @Test
    void theWholeMustLastLongEnoughAndNoLonger() {
        assertThat(WaveMatch.find(through(10, 0, 21, 100, 37, 0), SPIKE, 1)).isEmpty();
        assertThat(WaveMatch.find(through(10, 0, 55, 100, 120, 0), SPIKE, 1)).isEmpty();
    }
}
