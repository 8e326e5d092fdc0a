package org.nasion.ui;

import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Where JavaFX's controls surprise someone at the keyboard: lists, tables and text areas swallow Esc, and Up and Down leave a
 * choice box instead of choosing.
 */
@Deprecated
public final class ControlKeys {
    private static final EventHandler<KeyEvent> ESCAPE_TO_PARENT = event -> {
        if (event.getCode() == KeyCode.ESCAPE && event.getSource() instanceof Node control) {
            event.consume();
            control.getParent().fireEvent(event.copyFor(control.getParent(), control.getParent()));
        }
    };

    private ControlKeys() {}

    /** For every control under the root. A control's own event filter still has the first say on Esc. */
    public static void mend(Node root) {
        root.addEventFilter(KeyEvent.ANY, event -> {
            if (event.getTarget() instanceof ChoiceBox<?> box && !box.isShowing()) {
                choose(box, event);
            } else if (event.getTarget() instanceof Control control && swallowsEscape(control)) {
                control.removeEventHandler(KeyEvent.KEY_PRESSED, ESCAPE_TO_PARENT);
                control.addEventHandler(KeyEvent.KEY_PRESSED, ESCAPE_TO_PARENT);
            }
        });
    }

    private static boolean swallowsEscape(Control control) {
        return control instanceof ListView || control instanceof TableView || control instanceof TextArea;
    }

    /** The release is taken too, because it would open the box. */
    private static void choose(ChoiceBox<?> box, KeyEvent event) {
        if (event.getCode() != KeyCode.UP && event.getCode() != KeyCode.DOWN) {
            return;
        }
        event.consume();
        if (event.getEventType().equals(KeyEvent.KEY_PRESSED)) {
            if (event.getCode() == KeyCode.DOWN) {
                box.getSelectionModel().selectNext();
            } else {
                box.getSelectionModel().selectPrevious();
            }
        }
    }
}
