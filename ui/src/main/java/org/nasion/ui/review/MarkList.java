package org.nasion.ui.review;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkStatus;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Copying;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.RecordingClock;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.traces.MarkLayer;

/** The queue as a list that follows the selection. Only the rows in sight have nodes, so its length costs nothing. */
final class MarkList extends ListView<Mark> {
    private static final double ROW_HEIGHT = 24;

    private final QueueViewModel queue;
    private final MarksViewModel marks;
    private final RecordingClock clock;
    private final InvalidationListener renamer = observable -> refresh();

    MarkList(QueueViewModel queue, StudyContext study) {
        this.queue = queue;
        marks = study.marks();
        clock = study.page().clock();
        Names.chosenProperty().addListener(new WeakInvalidationListener(renamer));
        setId("marks");
        getStyleClass().addAll("mark-list", "edge-to-edge");
        setFixedCellSize(ROW_HEIGHT);
        setFocusTraversable(false);
        setPlaceholder(Forms.hint(Words.TEXT.get("queue.empty")));
        setCellFactory(list -> {
            Row row = new Row(clock, study.window().palette());
            row.setOnMousePressed(event -> {
                if (!row.isEmpty()) {
                    study.page()
                            .selectionProperty()
                            .set(study.page().selection().filter(cursor -> event.isPrimaryButtonDown()));
                    marks.goTo(row.getItem());
                }
            });
            row.setOnMouseReleased(event -> study.focusTraces());
            return row;
        });
        queue.follow(() -> {
            setItems(FXCollections.observableList(queue.listed()));
            highlight();
        });
        marks.selectedProperty().addListener((property, before, now) -> bringIntoSight(highlight()));
    }

    Stream<Action> copies(Copying copying) {
        return Stream.of(
                copying.rows(
                                Words.TEXT.get("copy.mark"),
                                () -> marks.selected().stream().map(this::cellsOf))
                        .enabledWhen(() -> marks.selected().isPresent())
                        .openingGroup(),
                copying.rows(
                        Messages.VIEWER.get("copy.list"),
                        () -> Stream.concat(
                                Stream.of(List.of(Words.TEXT.get("copy.columns").split(",", -1))),
                                getItems().stream().map(this::cellsOf))));
    }

    private List<String> cellsOf(Mark mark) {
        return List.of(
                clock.preciseTime(mark.span().startMicros()),
                String.format(Locale.ROOT, "%.3f", mark.span().durationSeconds()),
                Words.title(mark.finding()),
                Names.in(String.join(" ", mark.finding().channels())),
                confidenceOf(mark),
                Words.of(mark.status()),
                mark.comment());
    }

    private static String confidenceOf(Mark mark) {
        return mark.detection() == null ? "" : Math.round(100 * mark.confidence()) + "%";
    }

    private int highlight() {
        int index = marks.selected().map(queue::indexOf).orElse(-1);
        if (index >= 0) {
            getSelectionModel().clearAndSelect(index);
        } else {
            getSelectionModel().clearSelection();
        }
        return index;
    }

    private void bringIntoSight(int index) {
        if (index >= 0
                && lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && flow.getFirstVisibleCell() != null
                && flow.getLastVisibleCell() != null
                && (index <= flow.getFirstVisibleCell().getIndex()
                        || index >= flow.getLastVisibleCell().getIndex())) {
            scrollTo(Math.max(0, index - 1));
        }
    }

    private static final class Row extends ListCell<Mark> {
        private static final double SYMBOL_BOX = 14;

        private final RecordingClock clock;
        private final Surface symbol;
        private final Label time = new Label();
        private final Label what = new Label();
        private final Label confidence = new Label();
        private final HBox line;

        Row(RecordingClock clock, ObservableValue<Palette> palette) {
            this.clock = clock;
            symbol = new Surface(palette, 10, (painter, width, height) -> {
                Mark mark = getItem();
                if (mark != null) {
                    painter.symbol(
                            MarkLayer.symbolOf(mark.status()),
                            width / 2,
                            height / 2,
                            4.5,
                            mark.status() == MarkStatus.REJECTED
                                    ? painter.palette().muted()
                                    : painter.palette().of(mark.kind()));
                }
            });
            symbol.setMinSize(SYMBOL_BOX, SYMBOL_BOX);
            symbol.setMaxSize(SYMBOL_BOX, SYMBOL_BOX);
            time.setMinWidth(Region.USE_PREF_SIZE);
            confidence.setMinWidth(Region.USE_PREF_SIZE);
            confidence.getStyleClass().add("text-muted");
            what.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(what, Priority.ALWAYS);
            line = new HBox(6, symbol, time, what, confidence);
            line.setAlignment(Pos.CENTER_LEFT);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Mark mark, boolean empty) {
            super.updateItem(mark, empty);
            setGraphic(mark == null ? null : line);
            if (mark != null) {
                time.setText(clock.time(mark.span().startMicros()));
                what.setText(Words.line(mark));
                confidence.setText(confidenceOf(mark));
                setAccessibleText(time.getText() + " " + what.getText() + ", " + Words.of(mark.status()));
                symbol.repaint();
            }
        }
    }
}
