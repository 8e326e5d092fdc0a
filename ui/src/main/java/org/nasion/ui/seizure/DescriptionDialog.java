package org.nasion.ui.seizure;

import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.seizure.Aspect;
import org.nasion.mark.seizure.SeizureDescription;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Selection;
import org.nasion.ui.feature.StudyContext;

/** Describes a seizure, or records a clinical event with no EEG change. Enter saves and Escape leaves. */
final class DescriptionDialog {
    private static final Messages TEXT = SeizureFeature.TEXT;
    private static final double WIDTH = 470;

    private final StudyContext study;

    DescriptionDialog(StudyContext study) {
        this.study = study;
    }

    void describe(Mark mark) {
        SeizureDescription before = mark.verdict().described();
        show(mark.finding(), before, description -> {
            if (!description.equals(before)) {
                study.tasks()
                        .write(
                                () -> review().decide(List.of(Change.describe(mark.id(), description))),
                                ids -> study.tasks().say(TEXT.get("describe.saved")));
            }
        });
    }

    /** Over the selected stretch, or else at the cursor. */
    void addClinicalEvent() {
        long cursor = study.page().cursorMicros();
        Span span = study.page().selection().map(Selection::span).orElse(new Span(cursor, cursor));
        Finding event = new Finding(MarkKind.NOTE, SeizureDescription.CLINICAL_EVENT, span, List.of());
        show(
                event,
                SeizureDescription.NONE,
                description -> study.tasks()
                        .write(
                                () -> {
                                    String id = review().decide(List.of(Change.add(event)))
                                            .get(0);
                                    if (!description.isEmpty()) {
                                        review().decide(List.of(Change.describe(id, description)));
                                    }
                                    return review().marks().find(id);
                                },
                                added -> {
                                    added.ifPresent(study.marks()::select);
                                    study.tasks().say(TEXT.get("event.saved"));
                                }));
    }

    private Review review() {
        return study.study().review();
    }

    private void show(Finding finding, SeizureDescription before, Consumer<SeizureDescription> save) {
        DescriptionViewModel form =
                new DescriptionViewModel(before, finding.span(), study.page().clock());
        boolean seizure = finding.kind() == MarkKind.SEIZURE;
        GridPane grid = new GridPane(12, 8);
        Label start = new Label(study.page().clock().preciseTime(finding.span().startMicros()));
        addRow(grid, seizure ? "eegOnset" : "time", start);
        TextField signs = field(form.answer(Aspect.SIGNS), "signs");
        Node first = signs;
        if (seizure) {
            first = field(form.clinicalOnset, "clinicalOnset");
            addRow(grid, "clinicalOnset", first);
            for (Aspect aspect : List.of(Aspect.TYPE, Aspect.SIDE, Aspect.REGION, Aspect.SPREAD)) {
                addRow(grid, aspect.word(), choice(aspect, form));
            }
        }
        HBox.setHgrow(signs, Priority.ALWAYS);
        addRow(grid, "signs", new HBox(4, signs, signMenu(form)));
        Label problem = Forms.hint(TEXT.get(seizure ? "describe.hint" : "event.hint"));
        Window owner = study.window().stage();
        Dialog<ButtonType> dialog = Forms.dialog(
                owner,
                TEXT.get(seizure ? "describe.title" : "event.title"),
                Forms.column(WIDTH, grid, problem),
                ButtonType.OK,
                ButtonType.CANCEL);
        Forms.onPress(dialog, ButtonType.OK, problem, () -> save.accept(form.description()));
        Node focused = first;
        dialog.setOnShown(event -> Platform.runLater(focused::requestFocus));
        Forms.placeAside(dialog, WIDTH);
        dialog.show();
    }

    private static void addRow(GridPane grid, String key, Node field) {
        Label label = new Label(TEXT.get("describe." + key));
        label.setLabelFor(field);
        label.setMinWidth(Region.USE_PREF_SIZE);
        GridPane.setHgrow(field, Priority.ALWAYS);
        grid.addRow(grid.getRowCount(), label, field);
    }

    private static TextField field(StringProperty text, String key) {
        TextField field = new TextField();
        field.setId("describe-" + key);
        field.setPromptText(TEXT.get("describe." + key + ".prompt"));
        field.textProperty().bindBidirectional(text);
        return field;
    }

    private static ComboBox<String> choice(Aspect aspect, DescriptionViewModel form) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(aspect.choices()));
        box.setId("describe-" + aspect.word());
        box.setEditable(true);
        box.setMaxWidth(Double.MAX_VALUE);
        box.setVisibleRowCount(aspect.choices().size());
        box.setValue(form.answer(aspect).get());
        box.getEditor().textProperty().bindBidirectional(form.answer(aspect));
        // In a box that can be typed in, the arrows otherwise choose only once the list is open.
        box.getEditor().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            int step = event.getCode() == KeyCode.DOWN ? 1 : event.getCode() == KeyCode.UP ? -1 : 0;
            if (step != 0 && !box.isShowing() && !event.isAltDown()) {
                form.step(aspect, step);
                event.consume();
            }
        });
        return box;
    }

    private static MenuButton signMenu(DescriptionViewModel form) {
        MenuButton menu = new MenuButton(TEXT.get("describe.addSign"));
        menu.setMinWidth(Region.USE_PREF_SIZE);
        for (String sign : Aspect.SIGNS.choices()) {
            MenuItem item = new MenuItem(sign);
            item.setOnAction(event -> form.addSign(sign));
            menu.getItems().add(item);
        }
        return menu;
    }
}
