package org.nasion.ui.feature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nasion.display.DisplayFilters;
import org.nasion.display.DisplaySettings;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Patient;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.testing.Waves;

class PageViewModelTest {
    /** Half a minute, an hour's gap, and half a minute more. */
    private static Recording broken() {
        RecordingInfo whole =
                MemoryRecording.of(List.of("Cz"), 100, new float[1][6000]).info();
        List<Segment> segments = List.of(new Segment(0, 0, 30), new Segment(3635 * Times.SECOND, 30, 30));
        return new MemoryRecording(
                new RecordingInfo(
                        List.of(),
                        "Memory",
                        null,
                        Patient.UNKNOWN,
                        whole.channels(),
                        segments,
                        List.of(),
                        List.of(),
                        true),
                new float[1][6000]);
    }

    private static PageViewModel pageOf(Recording recording, Tasks tasks) {
        return new PageViewModel(recording, DisplaySettings.CLINICAL, tasks);
    }

    private static Recording flat(int channels, int seconds) {
        return MemoryRecording.of(
                IntStream.range(0, channels).mapToObj(index -> "X" + index).toList(),
                10,
                new float[channels][10 * seconds]);
    }

    private static void finish(Deque<Runnable> work) {
        while (!work.isEmpty()) {
            work.remove().run();
        }
    }

    @Test
    void turningLeapsOverAGapAndMissesNoSample() {
        PageViewModel page = pageOf(broken(), Tasks.immediate());
        List<Double> starts = new ArrayList<>();
        for (int direction : new int[] {1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1}) {
            page.turn(direction);
            starts.add(page.shownProperty().get().span().startSeconds());
        }
        assertThat(starts)
                .containsExactly(10.0, 20.0, 3630.0, 3640.0, 3650.0, 3660.0, 3660.0, 3650.0, 3640.0, 3630.0, 20.0);
    }

    @Test
    void theNeighbouringPagesAreReadBeforeTheyAreAskedFor() {
        Deque<Runnable> background = new ArrayDeque<>();
        PageViewModel page = pageOf(flat(1, 100), new Tasks(background::add, Runnable::run, Runnable::run));
        assertThat(page.shownProperty().get().traces()).isEmpty();
        finish(background);
        page.turn(1);
        assertThat(page.shownProperty().get().span()).isEqualTo(Span.ofSeconds(10, 10));
    }

    @Test
    void aPageStillBeingReadWhenTheFiltersChangeIsNeverShown() {
        Deque<Runnable> background = new ArrayDeque<>();
        Recording offset = MemoryRecording.of(List.of("Cz"), 100, new float[][] {Waves.of(100, 30, t -> 500)});
        PageViewModel page = pageOf(offset, new Tasks(background::add, Runnable::run, Runnable::run));
        List<Float> seen = new ArrayList<>();
        page.shownProperty()
                .addListener(
                        (property, before, now) -> seen.add(now.traces().get(0).valueAt(Times.SECOND)));
        page.change(settings -> settings.withFilters(DisplayFilters.OFF));
        finish(background);
        assertThat(seen).containsExactly(500f);
    }

    @Test
    void aTruePaperSpeedFollowsTheWidth() {
        PageViewModel page = pageOf(flat(1, 100), Tasks.immediate());
        page.change(settings -> settings.withMmPerSecond(30));
        page.setWidthMm(450);
        assertThat(page.span()).isEqualTo(Span.ofSeconds(0, 15));
    }

    @Test
    void aShorterPageKeepsTheCursor() {
        PageViewModel page = pageOf(flat(1, 100), Tasks.immediate());
        page.selectionProperty().set(Optional.of(new Selection("X0", 8 * Times.SECOND, 8 * Times.SECOND)));
        page.change(settings -> settings.withPageSeconds(1));
        assertThat(page.span()).isEqualTo(Span.ofSeconds(7.5, 1));
    }

    @Test
    void everyOneOfManyChannelsCanBeReached() {
        PageViewModel page = pageOf(flat(100, 20), Tasks.immediate());
        Set<String> seen = new HashSet<>();
        for (int screen = 0; screen < 3; screen++) {
            page.shownProperty()
                    .get()
                    .traces()
                    .forEach(trace -> seen.add(trace.row().label()));
            page.scrollRows(PageViewModel.MOST_ROWS);
        }
        assertThat(seen).hasSize(100);
    }
}
