package org.nasion.ui.feature;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.nasion.format.text.Formulas;
import org.nasion.ui.Messages;
import org.nasion.ui.draw.Palette;

/** Puts what the window shows on the clipboard: as a picture for a slide, as text for a letter, or as rows for a spreadsheet. */
public final class Copying {
    private static final Messages TEXT = Messages.VIEWER;

    private final Tasks tasks;
    private final ObservableValue<Palette> palette;

    public Copying(WindowContext window) {
        tasks = window.tasks();
        palette = window.palette();
    }

    public Action picture(Node node) {
        return Action.of(MenuName.VIEW, TEXT.get("copy.picture"), () -> {
            SnapshotParameters paper = new SnapshotParameters();
            paper.setFill(palette.getValue().background());
            put(DataFormat.IMAGE, node.snapshot(paper, null), "copied.picture");
        });
    }

    /** Of every label under the node, a line for each row of them. */
    public Action text(Node node) {
        return text(TEXT.get("copy.text"), () -> wordsOf(node));
    }

    public Action text(String title, Supplier<String> words) {
        return Action.of(MenuName.VIEW, title, () -> put(DataFormat.PLAIN_TEXT, words.get(), "copied.text"));
    }

    /** With tabs between the cells. */
    public Action rows(String title, Supplier<Stream<List<String>>> rows) {
        return text(
                title,
                () -> rows.get()
                        .map(cells -> cells.stream()
                                .map(cell -> Formulas.guarded(cell.replaceAll("\\s+", " ")))
                                .collect(Collectors.joining("\t")))
                        .collect(Collectors.joining("\n")));
    }

    /** The selected row, and all of them under their titles. A column with no words, such as a picture's, is left out. */
    public <T> List<Action> table(TableView<T> table, Map<TableColumn<T, ?>, Function<T, String>> words) {
        List<TableColumn<T, ?>> columns =
                table.getColumns().stream().filter(words::containsKey).toList();
        Function<T, List<String>> cells = row -> columns.stream()
                .map(column -> Objects.requireNonNull(words.get(column)).apply(row))
                .toList();
        return List.of(
                rows(
                                TEXT.get("copy.row"),
                                () -> table.getSelectionModel().getSelectedItems().stream()
                                        .map(cells))
                        .keys("Ctrl+C")
                        .enabledWhen(() -> !table.getSelectionModel().isEmpty())
                        .openingGroup(),
                rows(
                        TEXT.get("copy.table"),
                        () -> Stream.concat(
                                Stream.of(columns.stream()
                                        .map(TableColumn::getText)
                                        .toList()),
                                table.getItems().stream().map(cells))));
    }

    private void put(DataFormat format, Object content, String remark) {
        Clipboard.getSystemClipboard().setContent(Map.of(format, content));
        tasks.say(TEXT.get(remark));
    }

    private static String wordsOf(Node node) {
        if (!node.isVisible() || node instanceof ButtonBase || !(node instanceof Parent parent)) {
            return "";
        }
        if (node instanceof Labeled label) {
            return Objects.requireNonNullElse(label.getText(), "");
        }
        if (node instanceof TextInputControl field) {
            return field.getText();
        }
        List<Node> children = parent.getChildrenUnmodifiable();
        Stream<String> parts = node instanceof GridPane
                ? children.stream()
                        .collect(Collectors.groupingBy(
                                child -> Objects.requireNonNullElse(GridPane.getRowIndex(child), 0),
                                TreeMap::new,
                                Collectors.toList()))
                        .values()
                        .stream()
                        .map(row -> row.stream().map(Copying::wordsOf).collect(Collectors.joining("\t")))
                : children.stream().map(Copying::wordsOf);
        return parts.filter(part -> !part.isBlank()).collect(Collectors.joining(node instanceof HBox ? "\t" : "\n"));
    }
}
