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
            WindowContext window,
            BooleanProperty dark,
            BooleanProperty classicNames,
            BooleanProperty analysesAtOpening,
            DisplayMemory display) {
        CheckBox analyse = new CheckBox(TEXT.get("preferences.analyse"));
        analyse.selectedProperty().bindBidirectional(analysesAtOpening);
        GridPane rows = new GridPane(16, 12);
        rows.addRow(0, new Label(TEXT.get("preferences.theme")), either("theme.light", "theme.dark", dark));
        rows.addRow(1, new Label(TEXT.get("names")), either("names.modern", "names.classic", classicNames));
        rows.addRow(2, new Label(TEXT.get("paging.toggle")), DisplayPreferences.pace(display));
        rows.addRow(3, new Label(TEXT.get("details.analyses")), analyse);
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

    private static Node either(String offKey, String onKey, BooleanProperty flag) {
        ToggleButton off = new ToggleButton(TEXT.get(offKey));
        ToggleButton on = new ToggleButton(TEXT.get(onKey));
        SegmentedButton buttons = new SegmentedButton(off, on);
        (flag.get() ? on : off).setSelected(true);
        buttons.getToggleGroup().selectedToggleProperty().addListener((property, before, now) -> {
            if (now == null) {
                before.setSelected(true);
            } else {
                flag.set(now.equals(on));
            }
        });
        return buttons;
    }
}
