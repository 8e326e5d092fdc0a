package org.nasion.ui.video;

import static org.nasion.ui.video.VideoViewModel.TEXT;

import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.ui.Icons;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.Menus;
import org.nasion.ui.feature.RecordingClock;
import org.nasion.video.ffmpeg.Picture;

/** The picture with its time, what is wrong with it, and one row of controls. */
final class VideoPanel extends BorderPane {
    private static final long TICK_MILLIS = 33;

    private final VideoViewModel model;
    private final RecordingClock clock;
    private final VideoScreen screen;
    private final Label message = new Label();
    private final Text time = new Text();
    private final Timeline ticks = new Timeline(new KeyFrame(Duration.millis(TICK_MILLIS), event -> tick()));
    private long lastTickNanos;

    VideoPanel(VideoViewModel model, RecordingClock clock, List<Action> actions) {
        this.model = model;
        this.clock = clock;
        screen = new VideoScreen(model.wantedWidth);
        message.setWrapText(true);
        message.getStyleClass().add("video-message");
        message.visibleProperty().bind(message.textProperty().isNotEmpty());
        message.setMouseTransparent(true);
        StackPane stack = new StackPane(screen, message);
        StackPane.setAlignment(message, Pos.BOTTOM_CENTER);
        stack.setMinSize(0, 0);
        setCenter(stack);
        setBottom(controls(actions));
        setMinSize(0, 0);
        getStyleClass().add("video-panel");

        model.seenProperty().addListener((property, before, now) -> show());
        model.playhead.held.addListener((property, before, now) -> show());
        ticks.setCycleCount(Animation.INDEFINITE);
        model.playhead.playing.addListener((property, before, playing) -> {
            lastTickNanos = System.nanoTime();
            if (playing) {
                ticks.play();
            } else {
                ticks.stop();
            }
        });
        show();
    }

    VideoScreen screen() {
        return screen;
    }

    private void tick() {
        long now = System.nanoTime();
        model.playhead.advance((now - lastTickNanos) / 1000);
        lastTickNanos = now;
    }

    private HBox controls(List<Action> actions) {

        Button play = Icons.button(
                Feather.PLAY, TEXT.get("play"), () -> model.playhead.playing.set(!model.playhead.playing.get()));
        play.graphicProperty()
                .bind(model.playhead.playing.map(playing -> Icons.of(playing ? Feather.PAUSE : Feather.PLAY)));
        MenuButton speed = Menus.button(() -> Playhead.SPEEDS.stream()
                .map(value -> Action.of(MenuName.VIEW, TEXT.get("speed", value), () -> model.playhead.speed.set(value))
                        .checkedWhen(() -> model.playhead.speed.get().equals(value)))
                .toList());
        speed.textProperty().bind(model.playhead.speed.map(value -> TEXT.get("speed", value)));
        MenuButton more = Menus.button(() -> actions);
        more.setGraphic(Icons.of(Feather.MORE_HORIZONTAL));
        more.setAccessibleText(TEXT.get("more"));
        for (MenuButton button : List.of(speed, more)) {
            button.getStyleClass().addAll("flat", "no-arrow");
            button.setFocusTraversable(false);
            button.setMinWidth(USE_PREF_SIZE);
        }
        time.getStyleClass().add("video-time");
        StackPane middle = new StackPane(time);
        middle.setMinWidth(0);
        HBox.setHgrow(middle, Priority.ALWAYS);
        HBox row = new HBox(
                Icons.button(Feather.CHEVRON_LEFT, TEXT.get("previous"), () -> model.step(-1)),
                play,
                Icons.button(Feather.CHEVRON_RIGHT, TEXT.get("next"), () -> model.step(1)),
                speed,
                middle,
                more,
                Icons.button(Feather.X, TEXT.get("hide"), () -> model.shown.set(false)));
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** The time is the picture's own, so a picture that lags is never labelled as a later one. */
    private void show() {
        VideoViewModel.Seen seen = model.seenProperty().get();
        Picture picture = seen.view().picture();
        screen.show(picture);
        time.setText(picture == null ? "" : clock.preciseTime(picture.shown().startMicros()));
        if (model.playhead.held.get()) {
            message.setText(TEXT.get("lineUp.hint"));
        } else if (picture != null || !seen.view().problem().isEmpty()) {
            message.setText(seen.view().problem());
        } else if (model.videos().isEmpty()) {
            message.setText(TEXT.get("none"));
        } else {
            message.setText(model.nextVideo()
                    .map(video -> TEXT.get("gap.until", clock.time(video.startMicros())))
                    .orElse(TEXT.get("gap")));
        }
    }
}
