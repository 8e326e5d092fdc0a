package org.nasion.ui.models;

import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Model;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.WindowContext;

/** The view of model versions, cards and retraining. It needs no recording. */
@Deprecated
public final class ModelsFeature implements Feature {
    private @Nullable ModelsViewModel model;
    private @Nullable ModelsView view;

    @Override
    public void addTo(WindowContext window) {
        window.add(Action.of(MenuName.TOOLS, ModelsViewModel.TEXT.get("open"), () -> show(window))
                .keys("Ctrl+M"));
    }

    private void show(WindowContext window) {
        if (model == null || view == null) {
            model = new ModelsViewModel(
                    window.workspace(),
                    window.tasks(),
                    () -> window.study().ifPresent(study -> study.analyses().run()));
            view = new ModelsView(model, window.stage());
        }
        model.load(model.chosen.get().map(Model::id).orElse(""));
        window.showView(ModelsViewModel.TEXT.get("title"), view);
        view.focusAnalyses();
    }
}
