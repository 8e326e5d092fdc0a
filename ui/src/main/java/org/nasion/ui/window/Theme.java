package org.nasion.ui.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import org.nasion.ui.Preferences;
import org.nasion.ui.draw.Palette;

/** Light or dark: the palette at once, and the controls' stylesheets when they are first needed. */
final class Theme {
    private final BooleanProperty dark;
    private final ObjectProperty<Palette> palette = new SimpleObjectProperty<>();
    private boolean controlsStyled;

    Theme(Preferences preferences) {
        dark = preferences.flag("theme.dark", false);
        dark.addListener((property, before, now) -> apply());
        apply();
    }

    BooleanProperty darkProperty() {
        return dark;
    }

    ObservableValue<Palette> palette() {
        return palette;
    }

    void style(Scene scene) {
        if (!controlsStyled) {
            controlsStyled = true;
            apply();
        }
        scene.getStylesheets()
                .add(Objects.requireNonNull(Theme.class.getResource("/org/nasion/theme/nasion.css"))
                        .toExternalForm());
    }

    private void apply() {
        palette.set(dark.get() ? Palette.DARK : Palette.LIGHT);
        if (controlsStyled) {
            Application.setUserAgentStylesheet(
                    dark.get()
                            ? new PrimerDark().getUserAgentStylesheetBSS()
                            : new PrimerLight().getUserAgentStylesheetBSS());
        }
    }
}
