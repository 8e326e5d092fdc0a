package org.nasion.ui.window;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.nasion.ui.ControlKeys;
import org.nasion.ui.feature.Action;
import org.nasion.ui.traces.TraceView;

/**
 * Sends key presses to actions. Keys that the focused control has a use for (text, arrows, Space) reach it first; all others
 * act at once, wherever the focus is.
 */
final class Keyboard {
    private static final Set<KeyCode> CONTROL_KEYS =
            EnumSet.of(KeyCode.SPACE, KeyCode.ENTER, KeyCode.ESCAPE, KeyCode.TAB);

    private final Scene scene;
    private final List<Supplier<List<Action>>> sources;
    private final BooleanSupplier tracesShow;
    private boolean swallowCharacter;

    /** A later source is asked only when the earlier ones have no action for the key. */
    Keyboard(Scene scene, List<Supplier<List<Action>>> sources, BooleanSupplier tracesShow) {
        this.scene = scene;
        this.sources = sources;
        this.tracesShow = tracesShow;
    }

    void attach() {
        ControlKeys.mend(scene.getRoot());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            swallowCharacter = false;
            if (!isForControl(event)) {
                dispatch(event);
            }
        });
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (!isTyping() || isGlobal(event)) {
                dispatch(event);
            }
        });
        scene.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (swallowCharacter) {
                swallowCharacter = false;
                event.consume();
            }
        });
    }

    private boolean isTyping() {
        Node focus = scene.getFocusOwner();
        return focus instanceof TextInputControl
                || (focus instanceof ComboBoxBase<?> box && box.isEditable())
                || (focus instanceof Spinner<?> spinner && spinner.isEditable());
    }

    private boolean isForControl(KeyEvent event) {
        boolean steering =
                CONTROL_KEYS.contains(event.getCode()) || (event.getCode().isNavigationKey() && !event.isAltDown());
        return isTyping()
                || (!(scene.getFocusOwner() instanceof TraceView) && (steering || !tracesShow.getAsBoolean()));
    }

    private static boolean isGlobal(KeyEvent event) {
        return event.isShortcutDown() || event.getCode().isFunctionKey() || event.getCode() == KeyCode.ESCAPE;
    }

    private void dispatch(KeyEvent event) {
        if (event.getCode().isModifierKey() || !(isGlobal(event) || tracesShow.getAsBoolean())) {
            return;
        }
        for (Supplier<List<Action>> source : sources) {
            for (Action action : source.get()) {
                if (action.combinations().values().stream().anyMatch(keys -> keys.match(event)) && action.isEnabled()) {
                    event.consume();
                    swallowCharacter = true;
                    action.run();
                    return;
                }
            }
        }
    }
}
