package org.nasion.ui.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.display.DisplaySettings;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.review.RecordingSettings;
import org.nasion.review.Workspace;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;

class OverviewDataTest {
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
