package org.nasion.ui.change;

import javafx.beans.property.BooleanProperty;
import org.nasion.analysis.AnalysisKind;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.MethodsViewModel;
import org.nasion.ui.feature.StudyContext;

/** Change points in the window: keys to skim by them, their curves and segments, and their explanation. */
@Deprecated
public final class ChangeFeature implements Feature {
    static final Messages TEXT = Messages.of("changes");

    @Override
    public void addTo(StudyContext study) {
        ChangesViewModel model =
                new ChangesViewModel(study.marks(), study.page(), study.tasks(), study.study()::reader);
        model.curvesProperty().addListener((property, before, now) -> study.repaint());
        study.add(Action.of(MenuName.GO, TEXT.get("next"), () -> step(study, model, 1))
                .keys("J")
                .openingGroup());
        study.add(Action.of(MenuName.GO, TEXT.get("previous"), () -> step(study, model, -1))
                .keys("Shift+J"));
        MethodsViewModel methods = study.analyses().methods();
        BooleanProperty curvesShown = study.addStrip(
                "changeCurves", TEXT.get("curves"), CurveStrip.HEIGHT, false, new CurveStrip(model, methods));
        methods.showWhile(curvesShown, () -> methods.showsPublished(AnalysisKind.CHANGES));
        study.addOverviewLane(MarkKind.CHANGE_POINT, new SegmentLane(model));
        study.addDetails(
                MarkKind.CHANGE_POINT,
                mark -> ChangeDetails.of(mark, study.window().palette(), curvesShown));
    }

    private static void step(StudyContext study, ChangesViewModel model, int direction) {
        if (model.step(direction)) {
            study.tasks()
                    .say(study.marks()
                            .selected()
                            .map(Mark::description)
                            .map(Names::in)
                            .orElse(""));
        } else {
            study.tasks().say(TEXT.get(direction > 0 ? "next.none" : "previous.none"));
        }
    }
}
