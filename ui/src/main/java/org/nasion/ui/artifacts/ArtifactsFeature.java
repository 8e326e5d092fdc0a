package org.nasion.ui.artifacts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.nasion.analysis.artifact.ArtifactEvidence;
import org.nasion.analysis.artifact.detect.UnusableSignal;
import org.nasion.display.reduction.Reduction;
import org.nasion.mark.Detection;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.Marks;
import org.nasion.signal.ScalpField;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.draw.ScalpMap;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.StudyContext;

/** Signal quality, artifact reduction, and the explanation of an artifact mark. */
@Deprecated
public final class ArtifactsFeature implements Feature {
    static final Messages TEXTS = Messages.of("artifacts");

    private static final long PAUSE_MILLIS = 500;
    private static final double WARNED_FROM_SHARE = 0.1;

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
        PublishedEvidence published = new PublishedEvidence(study);
        study.addDetails(MarkKind.ARTIFACT, mark -> explanation(study, mark, published));
        addReduction(study);
        warnOfUnusableSignal(study);
    }

    private static void addReduction(StudyContext study) {
        ReductionViewModel reduction =
                new ReductionViewModel(study.page(), study.window().preferences(), study.tasks()::say);
        List<Action> actions = new ArrayList<>();
        actions.add(Action.of(MenuName.VIEW, TEXTS.get("reduce"), reduction::toggle)
                .checkedWhen(reduction::isOn)
                .keys("D"));
        for (Reduction.Kind kind : Reduction.Kind.values()) {
            Action action = Action.of(MenuName.VIEW, TEXTS.get("reduce." + kind.word()), () -> reduction.toggle(kind))
                    .checkedWhen(() -> reduction.isChosen(kind));
            actions.add(kind == Reduction.Kind.MUSCLE ? action.openingGroup() : action);
        }
        actions.add(Action.of(MenuName.VIEW, TEXTS.get("reduce.nextView"), reduction::showNextView)
                .keys("Shift+D")
                .openingGroup());
        for (Reduction.View view : Reduction.View.values()) {
            actions.add(Action.of(MenuName.VIEW, TEXTS.get("reduce." + view.name()), () -> reduction.show(view))
                    .checkedWhen(() -> reduction.shows(view)));
        }
        actions.forEach(action -> study.add(action.in(TEXTS.get("reduction"))));
    }

    /** A short stretch has its mark, and needs no banner over every page. */
    private static void warnOfUnusableSignal(StudyContext study) {
        AtomicReference<Marks> marks = new AtomicReference<>(study.marks().all());
        Runnable check = study.tasks().coalescing(PAUSE_MILLIS, () -> {
            String words = UnusableSignal.of(study.page().info(), Objects.requireNonNull(marks.get()).stream())
                    .filter(unusable -> unusable.share() >= WARNED_FROM_SHARE)
                    .map(UnusableSignal::inWords)
                    .orElse("");
            study.tasks()
                    .foreground()
                    .execute(() -> study.page().warningProperty().set(words));
        });
        study.marks().allProperty().addListener((property, before, now) -> {
            marks.set(now);
            check.run();
        });
        check.run();
    }

    private static Node explanation(StudyContext study, Mark mark, PublishedEvidence published) {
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
            if (List.of(ArtifactEvidence.EYE_RULE, ArtifactEvidence.NETWORK).contains(evidence.cause())) {
                box.getChildren().add(published.of(mark));
            }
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
