package org.nasion.ui.review;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.nasion.display.TraceRow;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.review.Vocabulary;
import org.nasion.ui.Forms;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Selection;

/** The dialogs that correct, add, reject with a reason and comment. Enter saves and Escape leaves each. */
final class MarkDialogs {
    private static final double WIDTH = 420;

    private static final long NEW_SPIKE_MICROS = 70_000;
    private static final long LONGEST_SPIKE_MICROS = 1_000_000;

    private final Window owner;
    private final PageViewModel page;
    private final DecisionsViewModel decisions;
    private final UnaryOperator<Finding> placing;

    MarkDialogs(Window owner, PageViewModel page, DecisionsViewModel decisions, UnaryOperator<Finding> placing) {
        this.placing = placing;
        this.owner = owner;
        this.page = page;
        this.decisions = decisions;
    }

    void correct(Mark mark) {
        edit(
                "editor.correct",
                new MarkFormViewModel(mark.finding(), page.info()),
                mark.comment(),
                (finding, comment) -> {
                    if (!finding.equals(mark.finding())) {
                        decisions.correct(mark, before -> finding);
                    }
                    decisions.comment(mark, comment);
                });
    }

    /** Offers a spike at the cursor, or an artifact over a selection too long for one with its slow wave. */
    void add() {
        long middle = page.cursorMicros();
        Span span = page.selection()
                .filter(Selection::isStretch)
                .map(Selection::span)
                .orElse(new Span(
                        Math.max(0, middle - NEW_SPIKE_MICROS / 2),
                        Math.min(page.info().durationMicros(), middle + NEW_SPIKE_MICROS / 2)));
        MarkKind kind = span.durationMicros() > LONGEST_SPIKE_MICROS ? MarkKind.ARTIFACT : MarkKind.SPIKE;
        List<String> channels =
                kind == MarkKind.SPIKE ? page.cursorRow().map(TraceRow::places).orElse(List.of()) : List.of();
        MarkFormViewModel form = new MarkFormViewModel(
                new Finding(kind, kind == MarkKind.SPIKE ? "spike" : "other", span, channels), page.info());
        form.offerByKind(page.selection().filter(Selection::isStretch).isPresent());
        // Electrodes that the reader typed are kept as typed.
        edit(
                "editor.add",
                form,
                "",
                (finding, comment) -> decisions.add(
                        finding,
                        !channels.isEmpty() && finding.channels().equals(channels) ? placing : UnaryOperator.identity(),
                        comment));
    }

    private void edit(String title, MarkFormViewModel form, String oldComment, BiConsumer<Finding, String> save) {
        ChoiceBox<MarkKind> kind = new ChoiceBox<>(FXCollections.observableList(form.kinds()));
        kind.setConverter(Forms.naming(Words::of));
        kind.valueProperty().bindBidirectional(form.kind);
        TextField channels = field(form.channels);
        channels.setPromptText(Words.TEXT.get("editor.channels.prompt"));
        TextField comment = new TextField(oldComment);
        String shownComment = comment.getText();
        FieldGrid fields = new FieldGrid()
                .add("editor.kind", kind)
                .add("editor.subtype", subtypeChoice(form))
                .add("editor.start", field(form.start))
                .add("editor.duration", field(form.duration))
                .add("editor.channels", channels)
                .add("editor.comment", comment);
        ask(
                title,
                fields,
                Words.TEXT.get("editor.hint"),
                kind,
                () -> save.accept(
                        form.finding(),
                        comment.getText().equals(shownComment)
                                ? oldComment
                                : comment.getText().strip()));
    }

    private static ChoiceBox<String> subtypeChoice(MarkFormViewModel form) {
        ChoiceBox<String> choice = new ChoiceBox<>();
        choice.setConverter(Forms.naming(Vocabulary::inWords));
        Runnable offer = () -> {
            choice.getItems().setAll(form.subtypes());
            choice.setValue(form.subtype.get());
            choice.setDisable(choice.getItems().size() < 2);
        };
        offer.run();
        form.kind.addListener((property, before, now) -> offer.run());
        choice.valueProperty().addListener((property, before, now) -> {
            if (now != null) {
                form.subtype.set(now);
            }
        });
        return choice;
    }

    private static TextField field(StringProperty text) {
        TextField field = new TextField();
        field.textProperty().bindBidirectional(text);
        return field;
    }

    void rejectWithReason(Mark mark) {
        TextField typed = new TextField();
        typed.setPromptText(Words.TEXT.get("reason.prompt"));
        ListView<String> reasons = new ListView<>(FXCollections.observableArrayList(Change.REJECT_REASONS));
        reasons.getStyleClass().add("dense");
        reasons.setFixedCellSize(22);
        reasons.setPrefHeight(22 * Change.REJECT_REASONS.size() + 4);
        reasons.setFocusTraversable(false);
        typed.textProperty().addListener((property, before, now) -> {
            String start = now.strip().toLowerCase(Locale.ROOT);
            reasons.getItems()
                    .setAll(Change.REJECT_REASONS.stream()
                            .filter(reason -> (" " + reason.toLowerCase(Locale.ROOT)).contains(" " + start))
                            .toList());
            reasons.getSelectionModel().select(start.isEmpty() ? -1 : 0);
        });
        typed.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN) {
                reasons.getSelectionModel().selectNext();
            } else if (event.getCode() == KeyCode.UP) {
                reasons.getSelectionModel().selectPrevious();
            }
        });
        ask(
                "reason.title",
                Forms.column(WIDTH, typed, reasons),
                "",
                typed,
                () -> decisions.reject(
                        mark,
                        Objects.requireNonNullElse(
                                reasons.getSelectionModel().getSelectedItem(),
                                typed.getText().strip())));
    }

    void comment(Mark mark) {
        TextField text = new TextField(mark.comment());
        ask(
                "comment.title",
                text,
                Words.TEXT.get("comment.hint"),
                text,
                () -> decisions.comment(mark, text.getText().strip()));
    }

    private void ask(String title, Node content, String hint, Node first, Runnable save) {
        Label problem = Forms.hint(hint);
        Dialog<ButtonType> dialog = Forms.dialog(
                owner, Words.TEXT.get(title), Forms.column(WIDTH, content, problem), ButtonType.OK, ButtonType.CANCEL);
        Forms.onPress(dialog, ButtonType.OK, problem, save);
        dialog.setOnShown(event -> Platform.runLater(first::requestFocus));
        Forms.placeAside(dialog, WIDTH);
        dialog.show();
    }
}
