package org.nasion.ui.source;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.nasion.ui.Messages;

/** Labelled fields for a recording's rate, unit and code page. */
final class SettingsForm extends GridPane {
    private static final Messages TEXT = SourceFeature.TEXT;

    private final SettingsViewModel model;

    SettingsForm(SettingsViewModel model) {
        this.model = model;
        setHgap(12);
        setVgap(8);
    }

    TextField addRate(String prompt) {
        TextField field = new TextField();
        field.setId("rate");
        field.setPromptText(prompt);
        field.textProperty().bindBidirectional(model.rate);
        add(TEXT.get("rate"), field);
        return field;
    }

    void addUnit(String title, boolean withAutomatic) {
        List<String> units = withAutomatic ? withAutomatic(SettingsViewModel.UNITS) : SettingsViewModel.UNITS;
        add(title, choice("unit", units, model.unit, unit -> TEXT.get(unit.isEmpty() ? "unit.file" : "unit." + unit)));
    }

    void addCodePage() {
        add(
                TEXT.get("codePage"),
                choice(
                        "codePage",
                        withAutomatic(SettingsViewModel.CODE_PAGES),
                        model.codePage,
                        SettingsForm::codePageTitle));
    }

    private static String codePageTitle(String name) {
        if (name.isEmpty()) {
            return TEXT.get("codePage.guess");
        }
        return SettingsViewModel.CODE_PAGES.contains(name) ? TEXT.get("codePage." + name) : name;
    }

    private void add(String title, Control control) {
        Label label = new Label(title);
        label.setLabelFor(control);
        label.setMinWidth(USE_PREF_SIZE);
        control.setMaxWidth(Double.MAX_VALUE);
        setHgrow(control, Priority.ALWAYS);
        addRow(getRowCount(), label, control);
    }

    private static List<String> withAutomatic(List<String> values) {
        return Stream.concat(Stream.of(SettingsViewModel.AUTOMATIC), values.stream())
                .toList();
    }

    private static ComboBox<String> choice(
            String id, List<String> values, ObjectProperty<String> chosen, Function<String, String> title) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(values));
        box.setId(id);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable String value) {
                return value == null ? "" : title.apply(value);
            }

            @Override
            public String fromString(String text) {
                return text;
            }
        });
        box.valueProperty().bindBidirectional(chosen);
        return box;
    }
}
