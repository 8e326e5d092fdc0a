package org.nasion.analysis.seizure.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.Series;
import org.nasion.recording.Times;

class JoiningTest {
    private final Joining joining = new Joining(3, 1, 2, 3, true);

    @Test
    void aRunThatIsTooShortIsNoSeizure() {
        assertThat(joining.episodes(new float[] {-5, 9, 9, -5, 9, -0.5f, 9}, 0)).isEmpty();
    }

    @Test
    void aSeizureReachesAsFarAsTheScoreStaysNearTheLevel() {
        assertThat(joining.episodes(new float[] {-5, -0.5f, 1, 3, 2, 4, -0.9f, -2}, 0))
                .containsExactly(new Joining.Episode(1, 7, 4, 2));
    }

    @Test
    void aShortLullDoesNotSplitASeizureButALongOneDoes() {
        assertThat(joining.episodes(new float[] {1, 1, 1, -5, -5, 2, 2, 2, -5, -5, -5, 1, 1, 1}, 0))
                .containsExactly(new Joining.Episode(0, 8, 6, 2), new Joining.Episode(11, 14, 12, 1));
    }

    @Test
    void aBriefEpisodeNeedsAHigherScore() {
        Joining wary = new Joining(3, 1, 2, 6, true);

        assertThat(wary.marked(new float[] {1, 1, 1})).isEmpty();
        assertThat(wary.marked(new float[] {4, 4, 4})).hasSize(1);
        assertThat(wary.marked(new float[] {1, 1, 1, 1, 1, 1})).hasSize(1);
    }

    @Test
    void aLongDoubtfulBackgroundIsNotMarkedButALongClearSeizureIs() {
        float[] scores = new float[1800];
        Arrays.fill(scores, 1);
        Arrays.fill(scores, 1000, 1800, 5);

        assertThat(joining.marked(scores)).extracting(Joining.Episode::from).containsExactly(1000);
        assertThat(joining.marked(Arrays.copyOf(scores, 120)))
                .as("a short file has no background")
                .hasSize(1);
    }

    @Test
    void scoresAreNotJoinedAcrossAGapInTheRecording() {
        List<Series> runs = Unbroken.runsOf(Stream.of(0, 2, 10)
                .map(second -> new Series("score", second * Times.SECOND, Times.SECOND, 1, new float[2]))
                .toList());

        assertThat(runs).extracting(Series::steps).containsExactly(4, 2);
    }
}
