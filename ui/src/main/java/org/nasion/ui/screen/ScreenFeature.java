package org.nasion.ui.screen;

import org.nasion.mark.MarkKind;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.StudyContext;

/** The schizophrenia research screen in the window: its state path over the traces, and its evidence when it is selected. */
@Deprecated
public final class ScreenFeature implements Feature {
    static final Messages TEXT = Messages.of("screen");

    @Override
    public void addTo(StudyContext study) {
        study.addLayer("screen", TEXT.get("layer"), true, new StatePathOverlay(study.marks()));
        study.addDetails(MarkKind.SCHIZOPHRENIA_SCREEN, mark -> new ScreenPanel(study, mark));
    }
}
