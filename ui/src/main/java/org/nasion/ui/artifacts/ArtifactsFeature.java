package org.nasion.ui.artifacts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.nasion.analysis.artifact.ArtifactEvidence;
import org.nasion.mark.Detection;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.signal.ScalpField;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.draw.ScalpMap;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.StudyContext;

/** Signal quality, and the explanation of an artifact mark. */
@Deprecated
public final class ArtifactsFeature implements Feature {
    static final Messages TEXTS = Messages.of("artifacts");

    @Override
    public void addTo(StudyContext study) {
        List<QualityView> made = new ArrayList<>(1);
        study.add(Action.of(MenuName.VIEW, TEXTS.get("title"), () -> {
                    if (made.isEmpty()) {
                        made.add(new QualityView(study));
                    }
                    study.window().showView(TEXTS.get("title"), made.get(0).node());
                })
                .keys("Q"));
        study.addDetails(MarkKind.ARTIFACT, mark -> explanation(study, mark));
    }

    private static Node explanation(StudyContext study, Mark mark) {
        VBox box = new VBox(6);
        ArtifactEvidence.read(mark.finding(), mark.evidence()).ifPresent(evidence -> {
            VBox words = new VBox(3, Forms.hint(TEXTS.get("cause." + evidence.cause())));
            evidence.measures()
                    .forEach((name, value) -> words.getChildren().add(new Label(TEXTS.get("measure." + name, value))));
            HBox.setHgrow(words, Priority.ALWAYS);
            HBox row = new HBox(8, words);
            if (evidence.microvolts().size() > 2) {
                row.getChildren().add(map(study, evidence.microvolts()));
            }
            box.getChildren().add(row);
        });
        Label effect = Forms.hint(TEXTS.get(effectOf(mark)));
        effect.getStyleClass().add("fine");
        box.getChildren().add(effect);
        return box;
    }

    private static String effectOf(Mark mark) {
        if (mark.status() == MarkStatus.REJECTED) {
            return "effect.restored";
        }
        return mark.status().isConfirmed() || mark.confidence() >= Detection.SHOWN_FROM
                ? "effect.inForce"
                : "effect.weak";
    }

    private static Node map(StudyContext study, Map<String, Double> microvolts) {
        List<String> names = List.copyOf(microvolts.keySet());
        float[] sizes = new float[names.size()];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(microvolts.getOrDefault(names.get(i), 0.0).floatValue());
        }
        ScalpMap map = new ScalpMap(study.window().palette(), 88);
        map.show(ScalpField.of(names, sizes));
        map.setAccessibleText(TEXTS.get("map"));
        Tooltip.install(map, new Tooltip(TEXTS.get("map")));
        return map;
    }
}
