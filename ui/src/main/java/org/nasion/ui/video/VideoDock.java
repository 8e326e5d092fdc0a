package org.nasion.ui.video;

import static org.nasion.ui.video.VideoViewModel.TEXT;

import java.util.Objects;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.event.Event;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.nasion.ui.Preferences;
import org.nasion.ui.feature.StudyContext;

/** Puts the panel above the side panel's tabs, or in a window of its own for a second screen. It is made when first shown. */
final class VideoDock {
    private static final double CONTROLS_HEIGHT = 26;
    private static final double WINDOW_WIDTH = 640;
    private static final double LEAST_WIDTH = 320;
    private static final double SHAPE = 9.0 / 16;

    /** Of the window's height, so that the marks keep room under a wide picture. */
    private static final double MOST_SHARE = 0.4;

    private final StudyContext study;
    private final BooleanProperty shown;
    private final BooleanProperty apart;
    private final Supplier<VideoPanel> maker;
    private final InvalidationListener placer = observable -> place();
    private @Nullable VideoPanel panel;
    private @Nullable Stage window;

    VideoDock(StudyContext study, BooleanProperty shown, BooleanProperty apart, Supplier<VideoPanel> maker) {
        this.study = study;
        this.shown = shown;
        this.apart = apart;
        this.maker = maker;
        shown.addListener(placer);
        apart.addListener(placer);
        study.onClose(() -> apart.removeListener(placer));
    }

    VideoPanel panel() {
        if (panel == null) {
            panel = maker.get();
        }
        return panel;
    }

    private void place() {
        boolean ownWindow = apart.get();
        study.dock(null);
        if (window != null) {
            study.window().preferences().put("video.x", window.getX());
            study.window().preferences().put("video.y", window.getY());
            study.window().preferences().put("video.width", window.getWidth());
            window.hide();
            window = null;
        }
        if (shown.get() && ownWindow) {
            window = open(new StackPane(panel()));
        } else if (shown.get()) {
            StackPane slot = new StackPane(panel());
            slot.prefHeightProperty()
                    .bind(Bindings.min(
                            slot.widthProperty().multiply(SHAPE).add(CONTROLS_HEIGHT),
                            study.window().stage().heightProperty().multiply(MOST_SHARE)));
            study.dock(slot);
        }
    }

    private Stage open(StackPane root) {
        Stage main = study.window().stage();
        Preferences preferences = study.window().preferences();
        double width = preferences.number("video.width", WINDOW_WIDTH, LEAST_WIDTH, 4000);
        Scene scene = new Scene(root);
        study.window().style(scene);
        // Every key works as it does on the traces.
        scene.addEventFilter(KeyEvent.ANY, event -> {
            event.consume();
            Event.fireEvent(
                    Objects.requireNonNullElse(
                            main.getScene().getFocusOwner(), main.getScene().getRoot()),
                    event.copyFor(main, main));
        });
        Stage stage = new Stage();
        stage.initOwner(main);
        stage.setScene(scene);
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_WIDTH * SHAPE + 2 * CONTROLS_HEIGHT);
        stage.setWidth(width);
        stage.setHeight(width * SHAPE + 2 * CONTROLS_HEIGHT);
        stage.setTitle(TEXT.get("window"));
        stage.getIcons().setAll(main.getIcons());
        double x = preferences.number("video.x", main.getX() + 100, -20_000, 20_000);
        double y = preferences.number("video.y", main.getY() + 100, -20_000, 20_000);
        if (!Screen.getScreensForRectangle(x + 50, y + 10, 1, 1).isEmpty()) {
            stage.setX(x);
            stage.setY(y);
        }
        stage.setOnCloseRequest(event -> shown.set(false));
        stage.show();
        return stage;
    }
}
