package org.nasion.ui.window;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.collections.ListChangeListener;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.DialogPane;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.nasion.ui.Forms;
import org.nasion.ui.Preferences;

/** The window's dealings with the desktop: its size, its icon and dropped files. */
final class Placement {
    private static final double LEAST_WIDTH = 800;
    private static final double LEAST_HEIGHT = 500;
    private static final Duration FRAME_CHECK = Duration.millis(100);
    private static final int FRAME_CHECKS = 10;
    private static final double ASTRAY_PIXELS = 100;

    private Placement() {}

    /** Fills the screen, unless the user last left it smaller. */
    static void restore(Stage stage, Preferences preferences) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        BooleanProperty maximised = preferences.flag("window.maximised", true);
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        stage.setWidth(
                maximised.get()
                        ? screen.getWidth()
                        : preferences.number("window.width", screen.getWidth(), LEAST_WIDTH, screen.getWidth()));
        stage.setHeight(
                maximised.get()
                        ? screen.getHeight()
                        : preferences.number("window.height", screen.getHeight(), LEAST_HEIGHT, screen.getHeight()));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
        stage.setMaximized(maximised.get());
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            maximised.set(stage.isMaximized() || stage.isFullScreen());
            preferences.put("window.width", stage.getWidth());
            preferences.put("window.height", stage.getHeight());
        });
    }

    /**
     * Under GTK a new dialog may get the default size of 200 by 200, or lose its frame's size from its content. Each is
     * watched for its first second, and fitted and placed again if it has come out wrong.
     */
    static void steadyDialogs() {
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            while (change.next()) {
                change.getAddedSubList().forEach(Placement::fitOnceFramed);
            }
        });
    }

    private static void fitOnceFramed(Window window) {
        Scene scene = window.getScene();
        if (scene != null && scene.getRoot() instanceof DialogPane pane) {
            Timeline checks = new Timeline(new KeyFrame(FRAME_CHECK, event -> {
                if (window.isShowing()
                        && (scene.getHeight() + 1 < pane.prefHeight(scene.getWidth())
                                || scene.getWidth() + 1 < pane.prefWidth(-1))) {
                    window.sizeToScene();
                }
                if (window.isShowing() && window instanceof Stage dialog && dialog.getOwner() != null) {
                    placeIfAstray(dialog, dialog.getOwner());
                }
            }));
            checks.setCycleCount(FRAME_CHECKS);
            checks.play();
        }
    }

    private static void placeIfAstray(Window dialog, Window owner) {
        Point2D place = Forms.placeOf(dialog, owner);
        double x = place.getX();
        double y = place.getY();
        if (Math.abs(dialog.getX() - x) + Math.abs(dialog.getY() - y) > ASTRAY_PIXELS) {
            dialog.setX(x);
            dialog.setY(y);
        }
    }

    static void setIcons(Stage stage) {
        stage.getIcons()
                .setAll(IntStream.of(16, 32, 64)
                        .mapToObj(size -> new Image("/org/nasion/icon/nasion-" + size + ".png"))
                        .toList());
    }

    static void acceptDrops(Scene scene, Consumer<Path> open) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY, TransferMode.LINK);
            }
        });
        scene.setOnDragDropped(event -> {
            List<File> files = event.getDragboard().getFiles();
            event.setDropCompleted(!files.isEmpty());
            files.stream().findFirst().ifPresent(file -> open.accept(file.toPath()));
        });
    }
}
