package org.nasion.ui.review;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.mark.MarkKind;
import org.nasion.ui.Forms;
import org.nasion.ui.Icons;
import org.nasion.ui.feature.MarksViewModel;

/** The queue's filters and order, and each kind's confidence limit. They leave the keyboard with the traces; the Review menu has them all. */
final class QueueControls extends VBox {

    private static final int COLUMNS = 3;

    /** While the panel is cramped, as under a video, they fold into one line that says what is listed. */
    QueueControls(QueueViewModel queue, MarksViewModel marks, BooleanBinding cramped) {
        getStyleClass().add("queue-controls");
        VBox filters = new VBox(
                5,
                kinds(queue),
                new HBox(
                        4,
                        choice("filter", StatusFilter.values(), queue.filter),
                        choice("order", QueueOrder.values(), queue.order)),
                limits(queue, marks));
        ToggleButton unfold = summary(queue);
        unfold.visibleProperty().bind(cramped);
        filters.visibleProperty().bind(cramped.not().or(unfold.selectedProperty()));
        List.of(unfold, filters).forEach(part -> part.managedProperty().bind(part.visibleProperty()));
        getChildren().addAll(unfold, filters, inPatterns(queue));
    }

    private static ToggleButton summary(QueueViewModel queue) {
        ToggleButton button = new ToggleButton("", Icons.of(Feather.SLIDERS));
        button.setId("queue-summary");
        button.getStyleClass().add("chip");
        button.setFocusTraversable(false);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setTooltip(new Tooltip(Words.TEXT.get("queue.unfold")));
        queue.follow(() -> button.setText(Stream.concat(
                        Stream.of(queue.filter.get())
                                .filter(status -> status != StatusFilter.ALL)
                                .map(status -> Words.TEXT.get("filter." + status.name())),
                        MarkKind.ON_PAGES.stream()
                                .filter(kind -> queue.kinds.get().contains(kind) && queue.count(kind) > 0)
                                .map(kind -> Words.TEXT.get("kinds", kind.look().plural(), queue.count(kind))))
                .reduce((first, second) -> first + " · " + second)
                .orElse(Words.TEXT.get("filter"))));
        return button;
    }

    /** So that a low count of spikes is not misread. */
    private static Node inPatterns(QueueViewModel queue) {
        Label label = Forms.hint("");
        label.managedProperty().bind(label.visibleProperty());
        queue.follow(() -> {
            label.setText(Words.TEXT.get("queue.inPatterns", queue.inPatterns()));
            label.setVisible(queue.inPatterns() > 0);
        });
        return label;
    }

    private static Node limits(QueueViewModel queue, MarksViewModel marks) {
        ChoiceBox<MarkKind> kind = new ChoiceBox<>(FXCollections.observableList(ConfidenceLimit.KINDS));
        kind.setConverter(Forms.naming(one -> one.look().plural()));
        kind.valueProperty().bindBidirectional(queue.limited);
        kind.setAccessibleText(Words.TEXT.get("limit.kind"));
        kind.setFocusTraversable(false);
        kind.setStyle("-fx-min-width: 92; -fx-pref-width: 92;");
        HBox row = new HBox(6, kind);
        row.setAlignment(Pos.CENTER_LEFT);
        for (MarkKind one : ConfidenceLimit.KINDS) {
            HBox slider = ConfidenceLimit.slider(marks.limitOf(one));
            slider.visibleProperty().bind(queue.limited.isEqualTo(one));
            slider.managedProperty().bind(slider.visibleProperty());
            HBox.setHgrow(slider, Priority.ALWAYS);
            row.getChildren().add(slider);
        }
        return row;
    }

    private static Node kinds(QueueViewModel queue) {
        GridPane grid = new GridPane();
        grid.setHgap(4);
        grid.setVgap(4);
        for (MarkKind kind : MarkKind.IN_READING_ORDER) {
            ToggleButton chip = new ToggleButton();
            chip.getStyleClass().add("chip");
            chip.setFocusTraversable(false);
            chip.setMaxWidth(Double.MAX_VALUE);
            chip.setOnAction(event -> queue.toggle(kind));
            queue.follow(() -> {
                chip.setText(
                        kind.isOnPages()
                                ? Words.TEXT.get("kinds", kind.look().plural(), queue.count(kind))
                                : kind.look().title());
                chip.setVisible(kind.isOnPages()
                        || (queue.count(kind) > 0 && queue.kinds.get().contains(kind)));
                chip.setManaged(chip.isVisible());
                chip.setSelected(queue.kinds.get().contains(kind));
            });
            GridPane.setHgrow(chip, Priority.ALWAYS);
            int place = MarkKind.ON_PAGES.indexOf(kind);
            if (place >= 0) {
                grid.add(chip, place % COLUMNS, place / COLUMNS);
            } else {
                // A verdict on the whole recording gets a line of its own, while it is listed.
                grid.add(chip, 0, grid.getRowCount(), COLUMNS, 1);
            }
        }
        return grid;
    }

    private static <T extends Enum<T>> Node choice(String key, T[] values, ObjectProperty<T> value) {
        ChoiceBox<T> choice = new ChoiceBox<>(FXCollections.observableArrayList(values));
        choice.setConverter(Forms.naming(option -> Words.TEXT.get(key + "." + option.name())));
        choice.valueProperty().bindBidirectional(value);
        choice.setAccessibleText(Words.TEXT.get(key));
        choice.setFocusTraversable(false);
        choice.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(choice, Priority.ALWAYS);
        return choice;
    }
}
