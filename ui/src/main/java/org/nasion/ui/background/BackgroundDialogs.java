package org.nasion.ui.background;

import static org.nasion.ui.background.BackgroundViewModel.TEXT;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.nasion.background.reading.Entry;
import org.nasion.base.ProblemException;
import org.nasion.mark.trait.Term;
import org.nasion.ui.Forms;
import org.nasion.ui.Names;

/** Rewording a statement, and choosing the term and the place of a mark. Enter saves and Escape leaves each. */
final class BackgroundDialogs {
    private static final double WIDTH = 420;

    private final Window owner;
    private final BackgroundViewModel model;

    BackgroundDialogs(Window owner, BackgroundViewModel model) {
        this.owner = owner;
        this.model = model;
    }

    void edit(Entry entry) {
        String stored = entry.words().isEmpty() ? entry.proposal().words() : entry.words();
        String offered = entry.isEdited() ? stored : Names.in(stored);
        TextArea words = new TextArea(offered);
        words.setWrapText(true);
        words.setPrefRowCount(5);
        words.end();
        Dialog<ButtonType> dialog = ask(
                entry.aspect().title(),
                "edit.hint",
                () -> model.decide(entry, words.getText().equals(offered) ? stored : words.getText()),
                words);
        words.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                ((Button) dialog.getDialogPane().lookupButton(ButtonType.OK)).fire();
            }
        });
    }

    void mark() {
        TextField typed = new TextField();
        typed.setPromptText(TEXT.get("mark.prompt"));
        ListView<Term> terms = new ListView<>(FXCollections.observableArrayList(Term.values()));
        terms.setCellFactory(TextFieldListCell.forListView(Forms.naming(BackgroundDialogs::nameOf)));
        terms.getStyleClass().add("dense");
        terms.setFixedCellSize(22);
        terms.setPrefHeight(22 * 16 + 4);
        terms.setFocusTraversable(false);
        terms.getSelectionModel().select(0);
        typed.textProperty().addListener((property, before, now) -> {
            String start = " " + now.strip().toLowerCase(Locale.ROOT);
            terms.getItems()
                    .setAll(Stream.of(Term.values())
                            .filter(term -> (" " + nameOf(term).toLowerCase(Locale.ROOT)).contains(start))
                            .toList());
            terms.getSelectionModel().select(0);
        });
        typed.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN) {
                terms.getSelectionModel().selectNext();
            } else if (event.getCode() == KeyCode.UP) {
                terms.getSelectionModel().selectPrevious();
            }
            terms.scrollTo(Math.max(0, terms.getSelectionModel().getSelectedIndex() - 8));
        });
        Map<String, List<String>> places = model.places();
        ChoiceBox<String> place = new ChoiceBox<>(FXCollections.observableArrayList(places.keySet()));
        place.setConverter(Forms.naming(Names::in));
        place.getSelectionModel().select(0);
        HBox where = new HBox(10, new Label(TEXT.get("mark.where")), place);
        where.setAlignment(Pos.CENTER_LEFT);
        ask(
                TEXT.get("mark.title"),
                "mark.hint",
                () -> model.mark(
                        Optional.ofNullable(terms.getSelectionModel().getSelectedItem())
                                .orElseThrow(() -> new ProblemException(TEXT.get("mark.none"))),
                        places.getOrDefault(place.getValue(), List.of())),
                typed,
                terms,
                where);
    }

    private static String nameOf(Term term) {
        return TEXT.get("family." + term.family().name()) + ": " + term.subtype();
    }

    private Dialog<ButtonType> ask(String title, String hint, Runnable save, Node... fields) {
        Label problem = Forms.hint(TEXT.get(hint));
        VBox content = Forms.column(WIDTH, fields);
        content.getChildren().add(problem);
        Dialog<ButtonType> dialog = Forms.dialog(owner, title, content, ButtonType.OK, ButtonType.CANCEL);
        Forms.onPress(dialog, ButtonType.OK, problem, save);
        dialog.setOnShown(event -> Platform.runLater(fields[0]::requestFocus));
        Forms.placeAside(dialog, WIDTH);
        dialog.show();
        return dialog;
    }
}
