package org.nasion.ui.window;

import javafx.application.Platform;
import javafx.scene.Scene;

/** Finds the moment when a recording's first page has reached the screen, so that slow work can wait until then. */
final class FirstPage implements Runnable {
    private final Scene scene;
    private final Reading reading;
    private final Runnable then;
    private int pulsesWithPage;

    private FirstPage(Scene scene, Reading reading, Runnable then) {
        this.scene = scene;
        this.reading = reading;
        this.then = then;
    }

    static void await(Scene scene, Reading reading, Runnable then) {
        scene.addPostLayoutPulseListener(new FirstPage(scene, reading, then));
        Platform.requestNextPulse();
    }

    /** A pulse with something to draw waits for the frame before it, whose pixels then queue up ahead of a second deferral. */
    @Override
    public void run() {
        boolean replaced = reading.getScene() == null;
        if (replaced || !reading.page().shownProperty().get().traces().isEmpty()) {
            pulsesWithPage++;
        }
        if (pulsesWithPage == 1) {
            Platform.runLater(reading.traces()::repaint);
        } else if (pulsesWithPage == 2) {
            Platform.runLater(() -> {
                scene.removePostLayoutPulseListener(this);
                Platform.runLater(then);
            });
        }
    }
}
