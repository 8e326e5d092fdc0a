package org.nasion.ui.screen;

import org.nasion.mark.MarkKind;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.StudyContext;

/** The schizophrenia research screen in the window: the command that asks for it, its state path, and its evidence. */
@Deprecated
public final class ScreenFeature implements Feature {
    static final Messages TEXT = Messages.of("screen");

    @Override
    public void addTo(StudyContext study) {
        study.addLayer("screen", TEXT.get("layer"), true, new StatePathOverlay(study.marks()));
        study.addDetails(MarkKind.SCHIZOPHRENIA_SCREEN, mark -> new ScreenPanel(study, mark));
        ScreenRequest request = new ScreenRequest(study);
        study.add(Action.of(MenuName.TOOLS, TEXT.get("menu"), request::ask));
    }
}
