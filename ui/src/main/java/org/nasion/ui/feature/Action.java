package org.nasion.ui.feature;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * A command, with its place in the menus and its keys. Keys without Ctrl act only while the traces show and no text is being
 * typed, so a full-size view can use them for itself.
 */
@Deprecated
public final class Action {
    private static final Map<String, KeyCode> SIGNS = Map.of(
            "[",
            KeyCode.OPEN_BRACKET,
            "]",
            KeyCode.CLOSE_BRACKET,
            ",",
            KeyCode.COMMA,
            ".",
            KeyCode.PERIOD,
            "/",
            KeyCode.SLASH,
            "=",
            KeyCode.EQUALS,
            "-",
            KeyCode.MINUS);

    private final MenuName menu;
    private final String text;
    private final Runnable command;
    private final Map<String, KeyCodeCombination> keys = new LinkedHashMap<>();
    private String submenu = "";
    private String caption = "";
    private boolean opensGroup;
    private BooleanSupplier atPointer = () -> false;
    private @Nullable ObservableValue<Feather> icon;
    private BooleanSupplier enabled = () -> true;
    private @Nullable BooleanSupplier checked;

    private Action(MenuName menu, String text, Runnable command) {
        this.menu = menu;
        this.text = text;
        this.command = command;
    }

    public static Action of(MenuName menu, String text, Runnable command) {
        return new Action(menu, text, command);
    }

    /** Flips a switch, and shows it with a tick. */
    public static Action toggle(MenuName menu, String text, BooleanProperty on) {
        return of(menu, text, () -> on.set(!on.get())).checkedWhen(on::get);
    }

    /** Keys such as {@code A}, {@code Shift+R}, {@code Alt+Left}, {@code [} or {@code Page Down}. Ctrl is Command on a Mac. */
    public Action keys(String... names) {
        for (String name : names) {
            String key = name.substring(name.lastIndexOf('+') + 1);
            KeyCode code = SIGNS.containsKey(key) ? SIGNS.get(key) : KeyCode.getKeyCode(key);
            keys.put(
                    name,
                    new KeyCodeCombination(
                            Objects.requireNonNull(code, name),
                            held(name, "Shift+"),
                            KeyCombination.ModifierValue.UP,
                            held(name, "Alt+"),
                            KeyCombination.ModifierValue.UP,
                            held(name, "Ctrl+")));
        }
        return this;
    }

    private static KeyCombination.ModifierValue held(String name, String modifier) {
        return name.contains(modifier) ? KeyCombination.ModifierValue.DOWN : KeyCombination.ModifierValue.UP;
    }

    /** Puts it in the submenu of this title. */
    public Action in(String title) {
        submenu = title;
        return this;
    }

    /** The same command outside its submenu, for a menu that holds little else. */
    public Action unnested() {
        Action copy = new Action(menu, text, command);
        copy.keys.putAll(keys);
        copy.opensGroup = opensGroup;
        copy.enabled = enabled;
        copy.checked = checked;
        return copy;
    }

    /** Puts a line above it in the menu. */
    public Action openingGroup() {
        opensGroup = true;
        return this;
    }

    /** Offers it in the menu that a right click on the traces opens, too. */
    public Action atPointer() {
        return atPointerWhen(() -> true);
    }

    public Action atPointerWhen(BooleanSupplier condition) {
        atPointer = condition;
        return this;
    }

    /** Gives it a button in the status line. */
    public Action button(ObservableValue<Feather> face) {
        icon = face;
        return this;
    }

    public Action button(Feather face) {
        return button(new SimpleObjectProperty<>(face));
    }

    /** The word that stands between its button and the next one, to say what the pair steps through. */
    public Action captioned(String word) {
        caption = word;
        return this;
    }

    public String caption() {
        return caption;
    }

    public boolean isAtPointer() {
        return atPointer.getAsBoolean();
    }

    /** Empty for an action that has no button. */
    public Optional<ObservableValue<Feather>> icon() {
        return Optional.ofNullable(icon);
    }

    /** Asked at each key press and whenever the menu opens. */
    public Action enabledWhen(BooleanSupplier condition) {
        enabled = condition;
        return this;
    }

    public Action checkedWhen(BooleanSupplier condition) {
        checked = condition;
        return this;
    }

    public MenuName menu() {
        return menu;
    }

    public String text() {
        return text;
    }

    /** Empty for none. */
    public String submenu() {
        return submenu;
    }

    public boolean opensGroup() {
        return opensGroup;
    }

    /** By their names, the main one first. */
    public Map<String, KeyCodeCombination> combinations() {
        return Collections.unmodifiableMap(keys);
    }

    public boolean isEnabled() {
        return enabled.getAsBoolean();
    }

    /** Empty for an action that has no tick. */
    public Optional<Boolean> isChecked() {
        return Optional.ofNullable(checked).map(BooleanSupplier::getAsBoolean);
    }

    public void run() {
        if (isEnabled()) {
            command.run();
        }
    }
}
