package org.nasion.ui.window;

import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import org.controlsfx.control.SegmentedButton;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.WindowContext;
import org.nasion.ui.traces.DisplayMemory;
import org.nasion.ui.traces.DisplayPreferences;

/** The preferences. Each takes effect, and is stored, as it is changed. */
final class PreferencesDialog {
    private static final Messages TEXT = Messages.VIEWER;

    private PreferencesDialog() {}

    static void show(
            WindowContext window, BooleanProperty dark, BooleanProperty analysesAtOpening, DisplayMemory display) {
        CheckBox analyse = new CheckBox(TEXT.get("preferences.analyse"));
        analyse.selectedProperty().bindBidirectional(analysesAtOpening);
        GridPane rows = new GridPane(16, 12);
        rows.addRow(0, new Label(TEXT.get("preferences.theme")), themes(dark));
        rows.addRow(1, new Label(TEXT.get("paging.toggle")), DisplayPreferences.pace(display));
        rows.addRow(2, new Label(TEXT.get("details.analyses")), analyse);
        Node form = Forms.column(
                660,
                rows,
                new Separator(),
                Forms.heading(TEXT.get("calibration")),
                DisplayPreferences.ruler(display, window.palette()));
        Dialog<ButtonType> dialog = Forms.dialog(window.stage(), TEXT.get("preferences.title"), form, ButtonType.CLOSE);
        dialog.setResizable(true);
        dialog.show();
    }

    private static Node themes(BooleanProperty dark) {
        ToggleButton lightButton = new ToggleButton(TEXT.get("theme.light"));
        ToggleButton darkButton = new ToggleButton(TEXT.get("theme.dark"));
        SegmentedButton buttons = new SegmentedButton(lightButton, darkButton);
        (dark.get() ? darkButton : lightButton).setSelected(true);
        buttons.getToggleGroup().selectedToggleProperty().addListener((property, before, now) -> {
            if (now == null) {
                before.setSelected(true);
            } else {
                dark.set(now.equals(darkButton));
            }
        });
        return buttons;
    }
}
