package org.nasion.ui.screen;

import org.nasion.analysis.AnalysisKind;
import org.nasion.mark.MarkKind;
import org.nasion.ui.feature.MethodsViewModel;
import org.nasion.ui.feature.StudyContext;

/** Runs the screen when a reader asks for it, and selects its mark when it comes. */
final class ScreenRequest {
    private final StudyContext study;
    private boolean waiting;

    ScreenRequest(StudyContext study) {
        this.study = study;
        study.marks().shownProperty().addListener((property, before, now) -> showIfThere());
    }

    void ask() {
        waiting = true;
        if (!showIfThere()) {
            study.tasks().say(ScreenFeature.TEXT.get("running"));
            MethodsViewModel methods = study.analyses().methods();
            methods.choose(AnalysisKind.SCHIZOPHRENIA, methods.of(AnalysisKind.SCHIZOPHRENIA));
        }
    }

    private boolean showIfThere() {
        if (waiting) {
            study.marks().shown().stream()
                    .filter(mark -> mark.kind() == MarkKind.SCHIZOPHRENIA_SCREEN)
                    .findFirst()
                    .ifPresent(mark -> {
                        waiting = false;
                        study.marks().goTo(mark);
                        study.tasks().say(mark.description());
                    });
        }
        return !waiting;
    }
}
