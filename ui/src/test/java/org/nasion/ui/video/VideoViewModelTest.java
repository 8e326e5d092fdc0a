package org.nasion.ui.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.display.DisplaySettings;
import org.nasion.format.edf.EdfWriter;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.review.Workspace;
import org.nasion.simulation.Demo;
import org.nasion.study.Study;
import org.nasion.testing.NumberedVideo;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Selection;
import org.nasion.ui.feature.Tasks;
import org.nasion.video.Video;
import org.nasion.video.Videos;
import org.nasion.video.ffmpeg.Picture;

class VideoViewModelTest {
    @TempDir
    Path folder;

    private Workspace workspace;
    private Study study;
    private PageViewModel page;
    private VideoViewModel model;

    /** A minute of EEG, with 8 s of video from its start and 8 s from 30 s on. */
    @BeforeEach
    void open() throws Exception {
        Path file = folder.resolve("night.edf");
        EdfWriter.write(Demo.background(1, 1), file, Progress.NONE);
        workspace = Workspace.open(folder.resolve("workspace"));
        study = Study.open(workspace, file);
        Path first = NumberedVideo.write(folder.resolve("night.avi"), 200, "-c:v mpeg4 -q:v 3");
        new Videos(study).place(new Video(Files.copy(first, folder.resolve("later.avi")), 30 * Times.SECOND));
        page = new PageViewModel(study.recording(), DisplaySettings.CLINICAL, Tasks.immediate());
        model = new VideoViewModel(study, page, Tasks.immediate());
        model.load();
    }

    @AfterEach
    void close() {
        if (model != null) {
            model.close();
        }
        study.close();
        workspace.close();
    }

    private int frame() {
        Picture picture = model.seenProperty().get().view().picture();
        return picture == null ? -1 : NumberedVideo.numberOf(picture);
    }

    private void click(double seconds) {
        page.selectionProperty().set(Optional.of(new Selection("", Times.micros(seconds), Times.micros(seconds))));
    }

    @Test
    void itOpensByItselfAndFollowsTheCursorAndThePageAcrossAGap() {
        assertThat(model.shown.get()).isTrue();
        click(4.02);
        assertThat(frame()).isEqualTo(100);
        page.turn(1);
        assertThat(frame()).isEqualTo(-1);
        model.step(1);
        assertThat(page.cursorMicros()).isEqualTo(30 * Times.SECOND);
        assertThat(frame()).isZero();
        model.playhead.cue(Span.ofSeconds(32, 5));
        assertThat(frame()).isEqualTo(50);
    }

    @Test
    void stepsMoveOneFrameAndPlayingCarriesTheCursorOntoTheNextPage() {
        click(2);
        model.step(1);
        assertThat(frame()).isEqualTo(51);
        model.step(-1);
        model.step(-1);
        assertThat(frame()).isEqualTo(49);
        model.playhead.speed.set(8.0);
        model.playhead.advance(Times.SECOND / 2);
        assertThat(frame()).isEqualTo(149);
        model.playhead.advance(Times.SECOND);
        assertThat(page.span().startMicros()).isEqualTo(10 * Times.SECOND);
        assertThat(Times.seconds(page.cursorMicros())).isCloseTo(14, within(0.001));
    }

    @Test
    void liningUpPutsTheHeldPictureAtTheCursorAndIsStored() {
        click(2);
        model.lineUp();
        click(5.5);
        assertThat(frame()).isEqualTo(50);
        model.lineUp();
        assertThat(frame()).isEqualTo(50);
        assertThat(new Videos(study).list()).extracting(Video::startMicros).containsExactly(3_500_000L, 30_000_000L);
    }

    @Test
    void aVideoThatHasGoneIsNamed() throws Exception {
        Files.delete(folder.resolve("later.avi"));
        page.startAt(30 * Times.SECOND);
        assertThat(model.seenProperty().get().view().problem()).contains("later.avi", "missing");
    }
}
