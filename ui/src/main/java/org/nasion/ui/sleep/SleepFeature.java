package org.nasion.ui.sleep;

import static org.nasion.ui.sleep.SleepViewModel.TEXT;

import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.StackPane;
import org.nasion.recording.Span;
import org.nasion.sleep.Stage;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Copying;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.Menus;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Selection;
import org.nasion.ui.feature.StudyContext;

/** The hypnogram beneath the traces, its figures in the side panel, and the keys that score. */
public final class SleepFeature implements Feature {
    /** In the order of their keys, from Ctrl+1. */
    private static final List<Stage> KEYED = List.of(Stage.N1, Stage.N2, Stage.N3, Stage.REM, Stage.WAKE, Stage.SLEEP);

    @Override
    public void addTo(StudyContext study) {
        SleepViewModel model = new SleepViewModel(study.study(), study.marks(), study.tasks());
        StackPane slot = new StackPane();
        slot.visibleProperty().bind(model.shown);
        slot.managedProperty().bind(model.shown);
        model.shown.addListener((property, before, now) -> {
            if (slot.getChildren().isEmpty()) {
                slot.getChildren()
                        .add(new HypnogramPane(
                                model, study.page(), study.window().palette()));
            }
        });
        study.addBelowTraces(slot);
        Menus.offerOn(
                slot,
                () -> List.of(
                        Action.of(MenuName.REVIEW, TEXT.get("accept"), model::acceptAll),
                        new Copying(study.window()).picture(slot).openingGroup(),
                        Action.toggle(MenuName.VIEW, TEXT.get("show"), model.shown)
                                .keys("S")));
        study.addTab(TEXT.get("title"), () -> {
            SleepPanel panel = new SleepPanel(model);
            panel.visibleProperty().bind(model.shown);
            Hyperlink again = new Hyperlink(TEXT.get("show"));
            again.setOnAction(event -> model.shown.set(true));
            again.visibleProperty().bind(model.shown.not());
            return new StackPane(again, panel);
        });
        study.add(Action.of(MenuName.VIEW, TEXT.get("show"), () -> {
                    model.shown.set(!model.shown.get());
                    if (model.shown.get()) {
                        study.showTab(TEXT.get("title"));
                    }
                })
                .checkedWhen(model.shown::get)
                .keys("S"));
        for (Stage stage : KEYED) {
            study.add(Action.of(
                            MenuName.REVIEW,
                            TEXT.get("score", stage.title()),
                            () -> model.score(chosen(study.page()), stage))
                    .in(TEXT.get("title"))
                    .atPointerWhen(model.shown::get)
                    .keys("Ctrl+" + (KEYED.indexOf(stage) + 1)));
        }
        study.add(Action.of(MenuName.REVIEW, TEXT.get("accept"), model::acceptAll)
                .in(TEXT.get("title"))
                .openingGroup());
    }

    private static Span chosen(PageViewModel page) {
        return page.selection().map(Selection::span).orElse(new Span(page.cursorMicros(), page.cursorMicros()));
    }
}
