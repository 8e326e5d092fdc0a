package org.nasion.ui.artifacts;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.artifact.paper.EpochVerdict;
import org.nasion.mark.Detection;
import org.nasion.mark.Mark;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.draw.TimeAxis;
import org.nasion.ui.feature.MethodsViewModel;
import org.nasion.ui.feature.StudyContext;

/** The paper's own evidence: a strip of epochs under the traces, and the rule or the network's input behind a mark. */
final class PublishedEvidence {
    private static final Messages TEXTS = ArtifactsFeature.TEXTS;
    private static final double LINE = 17, LEAST_TEXT_PIXELS = 70, PLOT_HEIGHT = 64;

    private final StudyContext study;
    private final EpochsViewModel epochs;

    PublishedEvidence(StudyContext study) {
        this.study = study;
        epochs = new EpochsViewModel(study.study(), study.tasks());
        BooleanProperty shown = study.addStrip("artifactEpochs", TEXTS.get("epochs"), 2 * LINE + 2, false, this::paint);
        MethodsViewModel methods = study.analyses().methods();
        InvalidationListener follow = observable -> shown.set(methods.showsPublished(AnalysisKind.ARTIFACTS));
        methods.chosenProperty().addListener((property, before, now) -> follow.invalidated(property));
        methods.compared().addListener(follow);
        follow.invalidated(shown);
        Runnable refresh = () -> {
            if (shown.get()) {
                epochs.show(study.page().span());
            }
        };
        Stream.of(shown, study.page().spanProperty(), study.analyses().stateProperty())
                .forEach(value -> value.addListener((property, before, now) -> refresh.run()));
        epochs.verdictsProperty().addListener((property, before, now) -> study.repaint());
        refresh.run();
    }

    private void paint(Painter painter, TimeAxis axis, double height) {
        if (axis.span().durationSeconds() > EpochsViewModel.MOST_SECONDS) {
            painter.text(
                    TEXTS.get("epochs.tooLong"),
                    8,
                    height / 2,
                    HPos.LEFT,
                    painter.palette().muted());
            return;
        }
        for (EpochVerdict verdict : epochs.verdictsProperty().get()) {
            double left = axis.x(verdict.span().startMicros()),
                    width = axis.x(verdict.span().endMicros()) - left;
            if (verdict.span().overlaps(axis.span())) {
                painter.rule(left, 0, height, painter.palette().muted(), false);
                String eye = Double.isFinite(verdict.eyeRatio())
                        ? TEXTS.get(
                                "epochs.eye",
                                verdict.eyeRatio(),
                                verdict.rejectedByEyeRule() ? ">" : "≤",
                                verdict.eyeWeight())
                        : TEXTS.get("epochs.noEye");
                cell(painter, left, 1, width, eye, verdict.rejectedByEyeRule());
                if (!verdict.rejectedByEyeRule()) {
                    cell(
                            painter,
                            left,
                            1 + LINE,
                            width,
                            TEXTS.get("epochs.network", verdict.networkChance(), Names.in(verdict.sensor())),
                            verdict.networkChance() >= Detection.SHOWN_FROM);
                }
            }
        }
    }

    private static void cell(Painter painter, double left, double top, double width, String text, boolean rejects) {
        Palette palette = painter.palette();
        if (rejects) {
            painter.fill(left + 1, top, width - 1, LINE, Palette.faint(palette.warning(), 0.35));
        }
        if (width >= Math.max(LEAST_TEXT_PIXELS, painter.textWidth(text) + 4)) {
            painter.text(
                    text, left + width / 2, top + LINE / 2, HPos.CENTER, rejects ? palette.text() : palette.muted());
        }
    }

    /** It fills in when the epoch has been read. */
    Node of(Mark mark) {
        VBox box = new VBox(3);
        epochs.explain(mark.span(), detail -> {
            EpochVerdict verdict = detail.verdict();
            box.getChildren()
                    .add(Forms.hint(
                            Double.isFinite(verdict.eyeRatio())
                                    ? TEXTS.get(
                                            verdict.rejectedByEyeRule() ? "rule.rejects" : "rule.passes",
                                            verdict.frontalVariance(),
                                            verdict.eyeWeight(),
                                            verdict.occipitalVariance())
                                    : TEXTS.get("rule.absent")));
            if (detail.levels().length > 0) {
                box.getChildren()
                        .addAll(
                                Forms.hint(TEXTS.get(
                                        "network.input", Names.in(verdict.sensor()), verdict.networkChance())),
                                plot(detail.levels()));
            }
        });
        return box;
    }

    private Node plot(float[] levels) {
        DoubleSummaryStatistics range =
                IntStream.range(0, levels.length).mapToDouble(i -> levels[i]).summaryStatistics();
        Surface surface = new Surface(study.window().palette(), 10, (painter, width, height) -> {
            double gain = (study.page().settings().negativeUp() ? 1 : -1)
                    * (height - 8)
                    / Math.max(1, range.getMax() - range.getMin());
            painter.outline(0, 0, width, height, painter.palette().grid(), false);
            painter.curve(
                    levels,
                    2,
                    (width - 4) / levels.length,
                    height / 2 - gain * (range.getMax() + range.getMin()) / 2,
                    gain,
                    painter.palette().text());
        });
        surface.setId("quantised-epoch");
        surface.setMinHeight(PLOT_HEIGHT);
        surface.setPrefHeight(PLOT_HEIGHT);
        return surface;
    }
}
