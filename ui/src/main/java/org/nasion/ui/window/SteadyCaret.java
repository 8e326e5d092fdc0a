package org.nasion.ui.window;

import java.lang.reflect.Method;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.skin.TextInputControlSkin;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.nasion.base.log.Log;

/** Lets a text field's caret stop blinking when nobody has touched its window for a while, as desktops do, so that the pulse can rest. */
final class SteadyCaret {
    private static final long BLINK_SECONDS = 4;

    private final Window window;
    private boolean touched;
    private boolean watching;
    private @Nullable TextInputControlSkin<?> steadied;

    SteadyCaret(Window window) {
        this.window = window;
        window.focusedProperty().addListener((property, before, now) -> wake());
        window.sceneProperty().flatMap(Scene::focusOwnerProperty).addListener((property, before, now) -> wake());
    }

    void wake() {
        if (steadied != null) {
            steadied.setCaretAnimating(
                    steadied.getSkinnable() != null && steadied.getSkinnable().isFocused());
            steadied = null;
        }
        touched = watching;
        if (!watching) {
            watching = true;
            checkLater();
        }
    }

    private void checkLater() {
        CompletableFuture.delayedExecutor(BLINK_SECONDS, TimeUnit.SECONDS, Platform::runLater)
                .execute(() -> {
                    if (touched) {
                        touched = false;
                        checkLater();
                    } else {
                        watching = false;
                        steady();
                    }
                });
    }

    private void steady() {
        Node focus = window.getScene() == null ? null : window.getScene().getFocusOwner();
        if (focus instanceof ComboBox<?> box) {
            focus = box.getEditor();
        } else if (focus instanceof Spinner<?> spinner) {
            focus = spinner.getEditor();
        }
        if (focus instanceof TextInputControl field && field.getSkin() instanceof TextInputControlSkin<?> skin) {
            try {
                // Stopping leaves the caret in its dark phase.
                Method setBlink = TextInputControlSkin.class.getDeclaredMethod("setBlink", boolean.class);
                setBlink.setAccessible(true);
                skin.setCaretAnimating(false);
                setBlink.invoke(skin, false);
                steadied = skin;
            } catch (ReflectiveOperationException | RuntimeException fault) {
                Log.fault("Steadying the caret", fault);
            }
        }
    }
}
