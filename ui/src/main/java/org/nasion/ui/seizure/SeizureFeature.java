package org.nasion.ui.seizure;

import javafx.application.Platform;
import org.nasion.analysis.AnalysisKind;
import org.nasion.mark.MarkKind;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.StudyContext;

/** The seizure score in the overview, and the reasons for a selected seizure mark. */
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
        study.addDetails(MarkKind.SEIZURE, mark -> new SeizurePanel(study, mark));
    }
}
