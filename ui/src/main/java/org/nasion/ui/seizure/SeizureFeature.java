package org.nasion.ui.seizure;

import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.nasion.analysis.AnalysisKind;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.StudyContext;

/** The seizure score in the overview, the reasons for a selected seizure mark, and a reader's description of it. */
@Deprecated
public final class SeizureFeature implements Feature {
    static final Messages TEXT = Messages.of("seizure");

    @Override
    public void addTo(StudyContext study) {
        ScoreLane lane = new ScoreLane(() -> study.page().info().durationMicros());
        study.analyses().follow(AnalysisKind.SEIZURES, (fresh, anew) -> {
            lane.take(fresh, anew);
            Platform.runLater(study::repaint);
        });
        study.addOverviewLane(MarkKind.SEIZURE, lane);
        DescriptionDialog dialog = new DescriptionDialog(study);
        Function<Mark, Node> described = mark -> new DescriptionPanel(
                mark, study.page().clock(), () -> selected(study).ifPresent(dialog::describe));
        study.addDetails(MarkKind.SEIZURE, mark -> new SeizurePanel(study, mark, described.apply(mark)));
        study.addDetails(MarkKind.NOTE, mark -> mark.isClinicalEvent() ? described.apply(mark) : new VBox());
        study.add(Action.of(
                        MenuName.REVIEW,
                        TEXT.get("describe.action"),
                        () -> selected(study)
                                .ifPresentOrElse(
                                        dialog::describe, () -> study.tasks().say(TEXT.get("describe.select"))))
                .keys("Shift+E")
                .atPointerWhen(() -> selected(study).isPresent())
                .openingGroup());
        study.add(Action.of(MenuName.REVIEW, TEXT.get("event.action"), dialog::addClinicalEvent)
                .keys("Shift+I")
                .atPointer());
    }

    private static Optional<Mark> selected(StudyContext study) {
        return study.marks().selected().filter(mark -> mark.kind() == MarkKind.SEIZURE || mark.isClinicalEvent());
    }
}
