package org.nasion.analysis.seizure.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.Series;
import org.nasion.analysis.seizure.score.Joining;
import org.nasion.analysis.seizure.score.Unbroken;
import org.nasion.recording.Times;

class EpisodesTest {
    private final Episodes joining = new Episodes();

    @Test
    void aSeizureReachesAsFarAsTheScoreStaysNearTheLevel() {
        assertThat(joining.marked(scores(20, -6, 5, -1, 30, 2, 3, -1, 20, -6)))
                .extracting(Joining.Episode::from, Joining.Episode::to, Joining.Episode::score)
                .containsExactly(tuple(20, 58, 2.0));
    }

    @Test
    void aBriefEpisodeNeedsAHigherScore() {
        assertThat(joining.marked(scores(20, -6, 8, 1, 20, -6))).isEmpty();
        assertThat(joining.marked(scores(20, -6, 8, 4, 20, -6))).hasSize(1);
        assertThat(joining.marked(scores(20, -6, 30, 1, 20, -6))).hasSize(1);
        assertThat(joining.marked(scores(20, -6, 3, 50, 20, -6))).isEmpty();
    }

    @Test
    void aLullDoesNotSplitALongSeizureButFrequentAbsencesStayApart() {
        assertThat(joining.marked(scores(40, 3, 45, -3, 40, 3))).hasSize(1);
        assertThat(joining.marked(scores(40, 3, 45, -6, 40, 3)))
                .as("calm between")
                .hasSize(2);
        assertThat(joining.marked(scores(40, 3, 70, -3, 40, 3))).hasSize(2);
        assertThat(joining.marked(scores(10, 5, 25, -6, 10, 5, 25, -6, 10, 5))).hasSize(3);
    }

    @Test
    void aDoubtfulPieceLinksTwoClearOnesButDoesNotLengthenOne() {
        assertThat(joining.marked(scores(40, 3, 30, -4, 30, -1, 30, -4, 40, 3, 30, -4, 30, -1)))
                .extracting(Joining.Episode::from, Joining.Episode::to)
                .containsExactly(tuple(0, 170));
    }

    @Test
    void scoresAreNotJoinedAcrossAGapInTheRecording() {
        List<Series> runs = Unbroken.runsOf(Stream.of(0, 2, 10)
                .map(second -> new Series("score", second * Times.SECOND, Times.SECOND, 1, new float[2]))
                .toList());

        assertThat(runs).extracting(Series::steps).containsExactly(4, 2);
    }

    /** From pairs of a number of seconds and their score. */
    private static float[] scores(int... pairs) {
        float[] scores = new float[0];
        for (int i = 0; i < pairs.length; i += 2) {
            scores = Arrays.copyOf(scores, scores.length + pairs[i]);
            Arrays.fill(scores, scores.length - pairs[i], scores.length, pairs[i + 1]);
        }
        return scores;
    }
}
