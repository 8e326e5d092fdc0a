package org.nasion.ui.background;

import static org.nasion.ui.background.BackgroundViewModel.TEXT;

import java.util.function.Consumer;
import javafx.scene.Node;
import org.nasion.background.reading.Entry;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.StudyContext;

/** The Background tab, the keys that go through its statements and decide them, and marking by hand. */
public final class BackgroundFeature implements Feature {
    @Override
    public void addTo(StudyContext study) {
        BackgroundViewModel model = new BackgroundViewModel(study.study(), study.marks(), study.page(), study.tasks());
        BackgroundDialogs dialogs = new BackgroundDialogs(study.window().stage(), model);
        study.onClose(model::close);
        study.analyses().stateProperty().addListener((property, before, now) -> model.refresh());
        study.addTab(TEXT.get("title"), () -> {
            BackgroundPanel panel = new BackgroundPanel(model, dialogs);
            // A tab's content is put in a holder, which is visible while the tab is in front.
            model.shown.bind(
                    panel.parentProperty().flatMap(Node::visibleProperty).orElse(false));
            return panel;
        });
        study.add(Action.of(MenuName.REVIEW, TEXT.get("mark"), dialogs::mark)
                .keys("Shift+M")
                .atPointer()
                .openingGroup());
        study.add(stepping(study, model, "next", 1).keys("Shift+N"));
        study.add(stepping(study, model, "previous", -1).keys("Shift+P"));
        study.add(onChosen(model, "accept", entry -> {
                    model.accept(entry);
                    model.step(1);
                })
                .keys("Ctrl+Shift+A")
                .openingGroup());
        study.add(onChosen(model, "edit", dialogs::edit).keys("Ctrl+Shift+E"));
        study.add(onChosen(model, "drop", entry -> {
                    model.decide(entry, "");
                    model.step(1);
                })
                .keys("Ctrl+Shift+X"));
        study.add(onChosen(model, "withdraw", model::withdraw).keys("Ctrl+Shift+Z"));
    }

    private static Action stepping(StudyContext study, BackgroundViewModel model, String key, int direction) {
        return Action.of(MenuName.REVIEW, TEXT.get(key), () -> {
                    study.showTab(TEXT.get("title"));
                    model.step(direction);
                })
                .in(TEXT.get("title"));
    }

    private static Action onChosen(BackgroundViewModel model, String key, Consumer<Entry> command) {
        return Action.of(
                        MenuName.REVIEW,
                        TEXT.get(key + ".menu"),
                        () -> model.chosenEntry().ifPresent(command))
                .enabledWhen(() -> model.shown.get() && model.chosenEntry().isPresent())
                .in(TEXT.get("title"));
    }
}
