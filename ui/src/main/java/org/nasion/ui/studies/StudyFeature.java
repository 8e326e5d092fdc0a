package org.nasion.ui.studies;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.nasion.base.ProblemException;
import org.nasion.review.Review;
import org.nasion.review.Workspace;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.Preferences;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.AnalysisViewModel;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.feature.WindowContext;
import org.nasion.worklist.Screening;

/** The worklist's part in an open study: the queue gives way to it, it returns to its reader's place, and it can be marked as screened. */
public final class StudyFeature implements Feature {
    private static final Messages TEXT = WorklistViewModel.TEXT;
    private static final String PLACE = "place/1/";
    private static final long PLACE_PAUSE_MILLIS = 5000;

    private final WorklistViewModel worklist;

    public StudyFeature(WorklistViewModel worklist) {
        this.worklist = worklist;
    }

    @Override
    public void addTo(WindowContext window) {
        window.add(Action.toggle(
                        MenuName.VIEW, TEXT.get("hide"), window.preferences().flag(Preferences.PATIENTS_HIDDEN, false))
                .keys("Ctrl+H"));
    }

    @Override
    public void addTo(StudyContext study) {
        ChangeListener<AnalysisViewModel.State> giveWay = (property, before, now) ->
                worklist.setReading(study.study().file(), now == AnalysisViewModel.State.RUNNING);
        worklist.setReading(study.study().file(), false);
        study.analyses().stateProperty().addListener(giveWay);
        study.onClose(() -> {
            study.analyses().stateProperty().removeListener(giveWay);
            worklist.setReading(Optional.empty(), false);
        });
        if (study.study().file().isPresent()) {
            keepPlace(study);
        }
        Review review = study.study().review();
        study.add(Action.of(
                        MenuName.REVIEW,
                        TEXT.get("screen.menu"),
                        () -> study.tasks().run(() -> Screening.of(review), known -> ask(study, known)))
                .keys("Ctrl+Shift+S")
                .openingGroup());
    }

    /** Each reader has their own. It is not gone to once they have begun paging. */
    private static void keepPlace(StudyContext study) {
        Workspace workspace = study.window().workspace();
        Supplier<String> name = () -> PLACE + study.study().review().fingerprint() + "/"
                + workspace.reviewers().current().name();
        PageViewModel page = study.page();
        study.tasks().write(() -> workspace.documents().read(name.get()).map(Long::parseLong), place -> {
            if (page.span().startMicros() == 0) {
                place.ifPresent(page::startAt);
            }
        });
        AtomicLong unsaved = new AtomicLong(-1);
        Runnable save = () -> study.tasks().write(() -> {
            long micros = unsaved.getAndSet(-1);
            try {
                if (micros >= 0) {
                    workspace.documents().write(name.get(), Long.toString(micros));
                }
            } catch (ProblemException diskFull) {
                // The place is not worth a message at every page.
            }
        });
        Runnable saveSoon = study.tasks().coalescing(PLACE_PAUSE_MILLIS, save);
        page.spanProperty().addListener((property, before, now) -> {
            unsaved.set(now.startMicros());
            saveSoon.run();
        });
        study.onClose(save);
    }

    private static void ask(StudyContext study, Screening known) {
        String reviewer = study.window().workspace().reviewers().current().name();
        TextArea summary = new TextArea(known.summary());
        summary.setWrapText(true);
        summary.setPrefRowCount(5);
        ButtonType done = new ButtonType(TEXT.get("screen.done"), ButtonBar.ButtonData.OK_DONE);
        ButtonType undo = new ButtonType(TEXT.get("screen.undo"), ButtonBar.ButtonData.LEFT);
        boolean screened = !known.reviewer().isEmpty();
        Node content = Forms.column(
                460,
                Forms.hint((screened ? TEXT.get("screen.by", known.reviewer()) + " " : "")
                        + TEXT.get("screen.hint", reviewer)),
                summary);
        Dialog<ButtonType> dialog = screened
                ? Forms.dialog(study.window().stage(), TEXT.get("screen.title"), content, done, undo, ButtonType.CANCEL)
                : Forms.dialog(study.window().stage(), TEXT.get("screen.title"), content, done, ButtonType.CANCEL);
        summary.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.isShortcutDown()) {
                event.consume();
                dialog.setResult(done);
            }
        });
        dialog.resultProperty().addListener((property, before, now) -> {
            if (done.equals(now) || undo.equals(now)) {
                Screening screening = done.equals(now) ? new Screening(reviewer, summary.getText()) : Screening.NONE;
                study.tasks()
                        .write(
                                () -> {
                                    screening.saveIn(study.study().review());
                                    return TEXT.get(done.equals(now) ? "screen.saved" : "screen.undone");
                                },
                                study.tasks()::say);
            }
        });
        dialog.setOnShown(event -> Platform.runLater(summary::requestFocus));
        dialog.show();
    }
}
