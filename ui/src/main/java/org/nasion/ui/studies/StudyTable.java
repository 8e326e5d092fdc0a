package org.nasion.ui.studies;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.transformation.SortedList;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import org.nasion.mark.MarkKind;
import org.nasion.ui.Messages;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Copying;
import org.nasion.ui.feature.RecordingClock;
import org.nasion.ui.studies.WorklistViewModel.Item;
import org.nasion.worklist.Counts;
import org.nasion.worklist.StudyRow;
import org.nasion.worklist.StudyState;

/** The worklist's columns. With none of them sorted, the most urgent study is first. */
final class StudyTable extends TableView<Item> {
    private static final Messages TEXT = WorklistViewModel.TEXT;

    private final WorklistViewModel model;
    private final BooleanProperty hidden;
    private final Map<TableColumn<Item, ?>, Function<Item, String>> wordsByColumn = new HashMap<>();

    StudyTable(WorklistViewModel model, BooleanProperty hidden, ObservableValue<Palette> palette) {
        this.model = model;
        this.hidden = hidden;
        text("state", 112, this::stateOf, Comparator.comparing(StudyRow::state));
        text(
                "patient",
                160,
                row -> unlessHidden(row.file().patient()),
                Comparator.comparing(row -> row.file().patient(), String.CASE_INSENSITIVE_ORDER));
        text(
                "id",
                96,
                row -> unlessHidden(row.file().patientId()),
                Comparator.comparing(row -> row.file().patientId()));
        text(
                "date",
                124,
                row -> row.file().day(),
                Comparator.comparing(row -> row.file().start()));
        number(
                "length",
                74,
                row -> row.file().durationMicros() == 0
                        ? ""
                        : RecordingClock.elapsed(row.file().durationMicros()),
                row -> (double) row.file().durationMicros());
        number(
                "seizures",
                84,
                row -> ifKnown(row, row.counts().seizures(), "%.0f"),
                row -> row.counts().seizures());
        number(
                "spikes",
                84,
                row -> ifKnown(row, row.spikesAnHour(), row.spikesAnHour() < 10 ? "%.1f" : "%.0f"),
                StudyRow::spikesAnHour);
        number(
                "quality",
                72,
                row -> row.counts().usablePercent() < 0 ? "" : row.counts().usablePercent() + "%",
                row -> row.counts().usablePercent());
        number(
                "progress",
                96,
                row -> row.counts().toDecide() == 0
                        ? ""
                        : TEXT.get(
                                "progress", row.counts().decided(), row.counts().toDecide()),
                row -> row.counts().toDecide() - row.counts().decided());
        text(
                "screened",
                110,
                row -> row.screening().reviewer(),
                Comparator.comparing(row -> row.screening().reviewer()));
        TableColumn<Item, StudyRow> timeline = column("timeline", 132);
        timeline.setSortable(false);
        timeline.setCellFactory(column -> new TimelineCell(palette));
        text(
                "note",
                220,
                this::noteOf,
                Comparator.comparing(row -> String.valueOf(row.path().getFileName())));

        SortedList<Item> sorted = new SortedList<>(model.matching());
        sorted.comparatorProperty().bind(comparatorProperty());
        setItems(sorted);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        setFixedCellSize(30);
        setId("worklist");
        model.changeThrough(this::keepingSelection);
        hidden.addListener((property, before, now) -> refresh());
        model.currentProperty().addListener((property, before, now) -> refresh());
    }

    List<Action> copies(Copying copying) {
        return copying.table(this, wordsByColumn);
    }

    Optional<StudyRow> selected() {
        return Optional.ofNullable(getSelectionModel().getSelectedItem()).map(Item::row);
    }

    /** Until the reader moves it, the selection stays on the first row, whichever study that becomes. */
    private void keepingSelection(Runnable change) {
        int place = getSelectionModel().getSelectedIndex();
        Optional<StudyRow> before = selected().filter(row -> place > 0);
        change.run();
        List<Item> items = getItems();
        int index = before.map(row -> IntStream.range(0, items.size())
                        .filter(i -> items.get(i).row().path().equals(row.path())
                                && (row.recording().isEmpty()
                                        || row.recording()
                                                .equals(items.get(i).row().recording())))
                        .findFirst()
                        .orElse(Math.min(place, items.size() - 1)))
                .orElse(0);
        getSelectionModel().clearAndSelect(index);
    }

    private String stateOf(StudyRow row) {
        return model.currentProperty()
                .get()
                .filter(current -> current.file().equals(row.path()) && row.state() != StudyState.RECORDING)
                .map(current -> TEXT.get("state.running", (int) (100 * current.fraction())))
                .orElseGet(() -> TEXT.get("state." + row.state().word()));
    }

    private String unlessHidden(String text) {
        return hidden.get() && !text.isEmpty() ? TEXT.get("hidden") : text;
    }

    /** A file's name or a summary may name the patient too. */
    String noteOf(StudyRow row) {
        if (hidden.get()) {
            return row.problem().isEmpty() ? "" : TEXT.get("problem.hidden");
        }
        return Stream.of(
                        String.valueOf(row.path().getFileName()),
                        row.problem().replace(row.path() + ": ", ""),
                        row.screening().summary())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" · "))
                .replaceAll("\\s+", " ");
    }

    /** A nought is a finding, so it stands only once the analysis is done. */
    private static String ifKnown(StudyRow row, double value, String format) {
        return row.counts().analysed() || value > 0 ? String.format(Locale.ROOT, format, value) : "";
    }

    private TableColumn<Item, StudyRow> column(String key, double width) {
        TableColumn<Item, StudyRow> column = new TableColumn<>(TEXT.get("column." + key));
        column.setCellValueFactory(
                cell -> new ReadOnlyObjectWrapper<>(cell.getValue().row()));
        column.setPrefWidth(width);
        column.setMinWidth(Math.min(width, 60));
        column.setReorderable(false);
        column.getStyleClass().add(key);
        getColumns().add(column);
        return column;
    }

    private TableColumn<Item, StudyRow> text(
            String key, double width, Function<StudyRow, String> words, Comparator<StudyRow> order) {
        TableColumn<Item, StudyRow> column = column(key, width);
        column.setComparator(order);
        wordsByColumn.put(column, item -> words.apply(item.row()));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable StudyRow row, boolean empty) {
                super.updateItem(row, empty);
                setText(row == null ? null : words.apply(row));
            }
        });
        return column;
    }

    private void number(String key, double width, Function<StudyRow, String> words, ToDoubleFunction<StudyRow> value) {
        TableColumn<Item, StudyRow> column = text(key, width, words, Comparator.comparingDouble(value));
        column.getStyleClass().add("number");
    }

    private static final class TimelineCell extends TableCell<Item, StudyRow> {
        private final Surface surface;

        TimelineCell(ObservableValue<Palette> palette) {
            surface = new Surface(palette, 9, this::paint);
            surface.setPrefSize(120, 16);
            surface.setMaxHeight(16);
        }

        @Override
        protected void updateItem(@Nullable StudyRow row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(row == null || row.counts().timeline().isEmpty() ? null : surface);
            surface.repaint();
        }

        private void paint(Painter painter, double width, double height) {
            String line = getItem() == null ? "" : getItem().counts().timeline();
            Palette palette = painter.palette();
            painter.fill(0, height - 1, width, 1, palette.muted());
            double step = width / Math.max(1, line.length());
            for (int i = 0; i < line.length(); i++) {
                char sign = line.charAt(i);
                MarkKind kind = sign == Counts.SEIZURE
                        ? MarkKind.SEIZURE
                        : sign == Counts.PATTERN ? MarkKind.PATTERN : MarkKind.SPIKE;
                double bar = kind != MarkKind.SPIKE ? height : sign == '0' ? 0 : height * (sign - '0' + 2) / 12;
                painter.fill(
                        i * step,
                        height - bar,
                        step,
                        bar,
                        palette.of(kind).interpolate(palette.background(), kind == MarkKind.PATTERN ? 0.35 : 0));
            }
        }
    }
}
