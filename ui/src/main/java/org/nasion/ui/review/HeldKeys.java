package org.nasion.ui.review;

import java.util.Set;
import javafx.event.EventHandler;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Drops the repeats of a deciding key that is held down, which would decide marks faster than anyone can see them. */
final class HeldKeys implements EventHandler<KeyEvent> {
    private static final Set<KeyCode> DECIDING = Set.of(KeyCode.A, KeyCode.R);

    private @Nullable KeyCode held;

    private HeldKeys() {}

    static void guard(Stage stage) {
        HeldKeys keys = new HeldKeys();
        stage.addEventFilter(KeyEvent.ANY, keys);
        stage.focusedProperty().addListener((property, before, now) -> keys.held = null);
    }

    @Override
    public void handle(KeyEvent event) {
        if (event.getEventType().equals(KeyEvent.KEY_RELEASED)) {
            held = null;
        } else if (event.getEventType().equals(KeyEvent.KEY_PRESSED) && !event.isConsumed()) {
            if (event.getCode() == held) {
                event.consume();
            }
            held = DECIDING.contains(event.getCode()) && !event.isShiftDown() && !event.isShortcutDown()
                    ? event.getCode()
                    : null;
        }
    }
}
