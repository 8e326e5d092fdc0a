package org.nasion.ui.method;

import java.util.stream.Collectors;
import javafx.geometry.HPos;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.TimeAxis;
import org.nasion.ui.feature.Lane;
import org.nasion.ui.feature.MethodsViewModel;

/** Says under the traces which published methods are in use and what is outlined, since the choice stays with the recording. */
final class MethodsStrip implements Lane {
    static final double HEIGHT = 32;

    private static final double INSET = 6;

    private final MethodsViewModel methods;
    private final ComparisonViewModel comparison;

    MethodsStrip(MethodsViewModel methods, ComparisonViewModel comparison) {
        this.methods = methods;
        this.comparison = comparison;
    }

    @Override
    public void paint(Painter painter, TimeAxis axis, double height) {
        String published = MethodsFeature.PAPERS.stream()
                .filter(kind -> methods.of(kind) == Method.PUBLISHED)
                .map(AnalysisKind::title)
                .collect(Collectors.joining(", "));
        painter.text(
                MethodsFeature.TEXT.get(published.isEmpty() ? "strip.defaults" : "strip.published", published),
                INSET,
                0.28 * height,
                HPos.LEFT,
                published.isEmpty()
                        ? painter.palette().muted()
                        : painter.palette().warning());
        if (!methods.compared().isEmpty()) {
            String compared = methods.compared().stream().map(this::describe).collect(Collectors.joining("; "));
            painter.text(
                    MethodsFeature.TEXT.get("strip.compared", compared),
                    INSET,
                    0.72 * height,
                    HPos.LEFT,
                    painter.palette().accent());
        }
    }

    private String describe(AnalysisKind kind) {
        ComparisonViewModel.Result result = comparison.results().get(kind);
        if (result == null) {
            return MethodsFeature.TEXT.get("strip.waiting", kind.title());
        }
        return kind.isOnRequest() && !result.detections().isEmpty()
                ? MethodsFeature.TEXT.get(
                        "strip.verdict",
                        result.method().word(),
                        result.detections().get(0).finding().subtype())
                : MethodsFeature.TEXT.get(
                        "strip.count",
                        result.method().word(),
                        kind.word(),
                        result.detections().size());
    }
}
