package org.nasion.ui.method;

import java.util.List;
import javafx.beans.InvalidationListener;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.base.Progress;
import org.nasion.mark.ArtifactDiscount;
import org.nasion.mark.Detection;
import org.nasion.study.Study;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.AnalysisViewModel;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.MethodsViewModel;
import org.nasion.ui.feature.StudyContext;

/** The papers in the window: the dialog that chooses the methods, and the layer that compares them. */
public final class MethodsFeature implements Feature {
    static final Messages TEXT = Messages.of("methods");
    static final List<AnalysisKind> PAPERS =
            AnalysisKind.DETECTORS.stream().filter(AnalysisKind::hasPaper).toList();

    @Override
    public void addTo(StudyContext study) {
        MethodsViewModel methods = study.analyses().methods();
        ComparisonViewModel comparison = new ComparisonViewModel(
                methods, study.tasks(), (kind, method, progress) -> asIfChosen(study.study(), kind, method, progress));
        InvalidationListener repaint = changed -> study.repaint();
        methods.chosenProperty().addListener((property, before, now) -> study.repaint());
        methods.compared().addListener(repaint);
        comparison.results().addListener(repaint);
        study.analyses().stateProperty().addListener((property, before, now) -> {
            if (now == AnalysisViewModel.State.FINISHED) {
                comparison.refresh();
            }
        });
        methods.showWhile(
                study.addStrip(
                        "methods",
                        TEXT.get("strip"),
                        MethodsStrip.HEIGHT,
                        false,
                        new MethodsStrip(methods, comparison)),
                () -> PAPERS.stream().anyMatch(methods::showsPublished));
        study.addOverlay(new ComparisonOverlay(methods, comparison, study.marks()));
        study.add(Action.of(
                        MenuName.TOOLS,
                        TEXT.get("menu"),
                        () -> MethodsDialog.show(study.window().stage(), methods))
                .keys("Ctrl+Shift+M"));
    }

    /** With the artifacts' discount, so that a method shows the same marks laid over as it lists when it is chosen. */
    private static List<Detection> asIfChosen(Study study, AnalysisKind kind, Method method, Progress progress) {
        ArtifactDiscount discount =
                new ArtifactDiscount(study.review().results().artifacts());
        return study.detectBeside(kind, method, progress).stream()
                .map(detection -> detection.withConfidence(discount.confidenceOf(detection)))
                .toList();
    }
}
