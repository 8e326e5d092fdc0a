package org.nasion.ui.spike;

import javafx.scene.Node;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.mark.MarkKind;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.feature.WindowContext;

/** Explains spike marks, and leads to the waveform templates. */
@Deprecated
public final class SpikeFeature implements Feature {
    static final Messages TEXT = Messages.of("spike");

    @Override
    public void addTo(WindowContext window) {
        window.add(Action.of(MenuName.TOOLS, TEXT.get("templates.menu"), () -> TemplatesDialog.show(window)));
    }

    @Override
    public void addTo(StudyContext study) {
        study.addDetails(
                MarkKind.SPIKE,
                mark -> SpikeEvidence.of(mark.evidence())
                        .<Node>map(spike -> new SpikeDetails(study.window().palette(), mark.finding(), spike))
                        .orElseGet(() -> Forms.hint(TEXT.get("unmeasured"))));
        study.addLayer("spike.segments", TEXT.get("layer"), false, new SegmentOverlay(study.marks()));
    }
}
