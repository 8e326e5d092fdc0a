package org.nasion.ui.review;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.nasion.mark.MarkKind;

/** The queue's filters and order, and the detector sensitivity. They leave the keyboard with the traces; the Review menu has them all. */
final class QueueControls extends VBox {

    private static final int COLUMNS = 3;

    QueueControls(QueueViewModel queue, DoubleProperty leastConfidence) {
        getStyleClass().add("queue-controls");
        getChildren()
                .addAll(
                        kinds(queue),
                        new HBox(
                                4,
                                choice("filter", StatusFilter.values(), queue.filter),
                                choice("order", QueueOrder.values(), queue.order)),
                        sensitivity(queue, leastConfidence));
    }

    private static Node kinds(QueueViewModel queue) {
        GridPane grid = new GridPane();
        grid.setHgap(4);
        grid.setVgap(4);
        for (int i = 0; i < MarkKind.IN_READING_ORDER.size(); i++) {
            MarkKind kind = MarkKind.IN_READING_ORDER.get(i);
            ToggleButton chip = new ToggleButton();
            chip.getStyleClass().add("chip");
            chip.setFocusTraversable(false);
            chip.setMaxWidth(Double.MAX_VALUE);
            chip.setOnAction(event -> queue.toggle(kind));
            queue.follow(() -> {
                chip.setText(Words.TEXT.get("kinds", kind.look().plural(), queue.count(kind)));
                chip.setSelected(queue.kinds.get().contains(kind));
            });
            GridPane.setHgrow(chip, Priority.ALWAYS);
            grid.add(chip, i % COLUMNS, i / COLUMNS);
        }
        return grid;
    }

    private static <T extends Enum<T>> Node choice(String key, T[] values, ObjectProperty<T> value) {
        ChoiceBox<T> choice = new ChoiceBox<>(FXCollections.observableArrayList(values));
        choice.setConverter(Words.naming(option -> Words.TEXT.get(key + "." + option.name())));
        choice.valueProperty().bindBidirectional(value);
        choice.setAccessibleText(Words.TEXT.get(key));
        choice.setFocusTraversable(false);
        choice.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(choice, Priority.ALWAYS);
        return choice;
    }

    /** Further right is more sensitive, so the slider runs against the threshold. */
    private static Node sensitivity(QueueViewModel queue, DoubleProperty leastConfidence) {
        Slider slider = new Slider(
                1 - QueueViewModel.MOST_THRESHOLD, 1 - QueueViewModel.LEAST_THRESHOLD, 1 - leastConfidence.get());
        slider.getStyleClass().add("small");
        slider.setFocusTraversable(false);
        slider.setAccessibleText(Words.TEXT.get("sensitivity"));
        slider.setTooltip(new Tooltip(Words.TEXT.get("sensitivity.hint")));
        slider.valueProperty().addListener((property, before, now) -> queue.setThreshold(1 - now.doubleValue()));
        leastConfidence.addListener((property, before, now) -> {
            if (!slider.isValueChanging()) {
                slider.setValue(1 - now.doubleValue());
            }
        });
        HBox.setHgrow(slider, Priority.ALWAYS);
        Label value = new Label();
        value.textProperty().bind(leastConfidence.map(least -> Words.TEXT.get("sensitivity.value", least)));
        HBox row = new HBox(6, new Label(Words.TEXT.get("sensitivity")), slider, value);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
