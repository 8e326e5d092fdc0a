package org.nasion.ui.overview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.Series;
import org.nasion.analysis.trend.TrendAnalysis;
import org.nasion.display.DisplaySettings;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.review.RecordingSettings;
import org.nasion.review.Workspace;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;

class OverviewDataTest {
    private static Series asymmetry(double startSeconds, float... values) {
        return new Series(TrendAnalysis.ASYMMETRY, Times.micros(startSeconds), 2 * Times.SECOND, 1, values);
    }

    @Test
    void trendsFillTheirOwnColumnsInAnyOrderAndLeaveTheRestBlank() {
        TrendColumns columns = new TrendColumns(() -> 4L * TrendColumns.MOST_COLUMNS * Times.SECOND);
        columns.take(List.of(asymmetry(401, 0.5f)), true);
        columns.take(List.of(asymmetry(0, 0.1f, 0.3f)), false);
        float[] means = columns.means(TrendAnalysis.ASYMMETRY)[0];
        assertThat(means[0]).isCloseTo(0.2f, within(1e-6f));
        assertThat(means[100]).isEqualTo(0.5f);
        assertThat(means[50]).isNaN();
    }

    @Test
    void onlyPagesShortEnoughToReadCountAsReadAndTheyAreStored(@TempDir Path folder) {
        try (Workspace workspace = Workspace.open(folder)) {
            RecordingSettings store = workspace.review("any").settings();
            PageViewModel page = new PageViewModel(
                    MemoryRecording.of(List.of("Cz"), 10, new float[1][9950]),
                    DisplaySettings.CLINICAL,
                    Tasks.immediate());
            ReadRanges read = new ReadRanges(store, page, Tasks.immediate());
            page.turn(1);
            page.startAt(990 * Times.SECOND);
            page.change(settings -> settings.withPageSeconds(600));
            page.startAt(0);
            assertThat(store.readRanges())
                    .containsExactly(Span.ofSeconds(0, 20), Span.ofSeconds(990, 5))
                    .isEqualTo(read.rangesProperty().get());
        }
    }
}
