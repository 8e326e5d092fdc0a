package org.nasion.ui;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Feather icons that take the theme's colours. */
@Deprecated
public final class Icons {
    private Icons() {}

    public static Node of(Feather icon) {
        return new FontIcon(icon);
    }

    /** A flat button with only an icon. It leaves the keyboard's focus where it is, so give its command a key too. */
    public static Button button(Feather icon, String name, Runnable command) {
        Button button = new Button("", of(icon));
        button.getStyleClass().addAll("flat", "tool");
        button.setAccessibleText(name);
        button.setTooltip(new Tooltip(name));
        button.setFocusTraversable(false);
        button.setOnAction(event -> command.run());
        return button;
    }
}
