package org.nasion.ui.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.report.Paper;
import org.nasion.ui.Icons;

/** The labelled inputs of the report's dialogs. A message's key is also its control's id. */
final class Fields {
    private Fields() {}

    static Node labelled(String key, Node field) {
        Label label = new Label(ReportFeature.TEXT.get(key));
        label.setLabelFor(field);
        field.setId(key.replace('.', '-'));
        return new VBox(3, label, field);
    }

    static TextField text(StringProperty value, int columns) {
        TextField field = new TextField();
        field.setPrefColumnCount(columns);
        field.textProperty().bindBidirectional(value);
        return field;
    }

    /** Titled by the message {@code name.button}. */
    static Button button(String name, Feather icon, Runnable command) {
        Button button = new Button(ReportFeature.TEXT.get(name + ".button"), Icons.of(icon));
        button.setId("report-" + name);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> command.run());
        return button;
    }

    static CheckBox tick(String key, BooleanProperty value) {
        CheckBox box = new CheckBox(ReportFeature.TEXT.get(key));
        box.setId(key.replace('.', '-'));
        box.selectedProperty().bindBidirectional(value);
        return box;
    }

    /** One button for each constant, titled by the message {@code prefix.constant}. */
    static <T extends Enum<T>> List<RadioButton> choices(String prefix, ObjectProperty<T> value) {
        ToggleGroup group = new ToggleGroup();
        List<RadioButton> buttons = new ArrayList<>();
        for (T choice : value.get().getDeclaringClass().getEnumConstants()) {
            String key = prefix + "." + choice.name().toLowerCase(Locale.ROOT);
            RadioButton button = new RadioButton(ReportFeature.TEXT.get(key));
            button.setId(key.replace('.', '-'));
            button.setToggleGroup(group);
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setSelected(choice == value.get());
            button.selectedProperty().addListener((property, was, selected) -> {
                if (selected) {
                    value.set(choice);
                }
            });
            buttons.add(button);
        }
        return buttons;
    }

    static HBox paper(ObjectProperty<Paper> paper) {
        HBox row = row(new Label(ReportFeature.TEXT.get("paper")));
        row.setSpacing(14);
        row.getChildren().addAll(choices("paper", paper));
        return row;
    }

    static HBox row(Node... nodes) {
        HBox row = new HBox(8, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    static <T> ChoiceBox<T> choiceBox(List<T> values, Function<T, String> name) {
        ChoiceBox<T> box = new ChoiceBox<>(FXCollections.observableArrayList(values));
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : name.apply(value);
            }

            @Override
            public T fromString(String text) {
                return values.stream()
                        .filter(value -> name.apply(value).equals(text))
                        .findFirst()
                        .orElseThrow();
            }
        });
        return box;
    }
}
