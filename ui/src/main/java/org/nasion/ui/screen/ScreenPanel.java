package org.nasion.ui.screen;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.nasion.analysis.schizophrenia.PaperSeries;
import org.nasion.analysis.schizophrenia.ScreenExplanation;
import org.nasion.analysis.schizophrenia.common.Verdict;
import org.nasion.mark.Mark;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.draw.TimeAxis;
import org.nasion.ui.feature.StudyContext;

/** The screen's answer with what it rests on: the minute, the evidence, the state path and the paper's four series. */
final class ScreenPanel extends VBox {
    private static final Messages TEXT = ScreenFeature.TEXT;
    private static final double FONT_SIZE = 10.5;
    private static final double CHART_HEIGHT = 50;
    private static final double ROW_HEIGHT = 15;

    private final StudyContext study;

    ScreenPanel(StudyContext study, Mark mark) {
        super(6);
        this.study = study;
        getStyleClass().add("screen-panel");
        Label caution = new Label(TEXT.get("caution"));
        caution.getStyleClass().add("badge");
        getChildren().add(caution);
        Optional<ScreenExplanation> explanation = ScreenExplanation.of(mark.evidence());
        String answer = Names.in(ScreenExplanation.withoutCaution(mark.description()));
        if (!answer.isEmpty()) {
            Label said = Forms.hint(TEXT.get("answer", answer));
            said.getStyleClass().remove("text-muted");
            getChildren().add(said);
        }
        explanation.filter(found -> !found.intervals().isEmpty()).ifPresent(found -> show(found, mark));
        getChildren().add(Forms.hint(TEXT.get("report")));
    }

    private void show(ScreenExplanation explanation, Mark mark) {
        MinuteCharts charts = new MinuteCharts(explanation.minute(), explanation.intervals());
        getChildren()
                .add(Forms.hint(TEXT.get(
                        "minute",
                        study.page().clock().time(explanation.minute().startMicros()),
                        explanation.intervals().size())));
        if (explanation.votes().length > 0) {
            showVote(explanation.votes(), mark.finding().subtype().equals(Verdict.INDETERMINATE));
        } else if (explanation.states().length > 0) {
            showEvidence(explanation, charts);
        }
        if (!explanation.series().isEmpty()) {
            getChildren().add(Forms.heading(TEXT.get("series")));
            explanation.series().forEach((series, values) -> {
                double most = MinuteCharts.largest(values);
                String scale = TEXT.get(series == PaperSeries.VARIANCE ? "scale.variance" : "scale.share", most);
                addTimeChart(explanation, charts.bars(nameOf(series), scale, values, 0, most), CHART_HEIGHT);
            });
        }
        double[] strangeness = explanation.strangeness();
        if (strangeness.length == 2) {
            getChildren().add(Forms.hint(TEXT.get("strangeness", strangeness[0], strangeness[1])));
        }
        float[] alpha = mark.evidence().get(Verdict.ALPHA_SHARE);
        if (alpha.length == 2) {
            getChildren().add(Forms.hint(TEXT.get("rest", alpha[0], alpha[1])));
        }
    }

    private void showVote(double[] votes, boolean withheld) {
        getChildren().add(Forms.heading(TEXT.get("votes")));
        addBalance(Arrays.stream(PaperSeries.values()).map(ScreenPanel::nameOf).toList(), votes);
        long leaning = Arrays.stream(votes).filter(ratio -> ratio > 0).count();
        getChildren()
                .add(Forms.hint(
                        TEXT.get("votes.count", leaning) + " " + TEXT.get(withheld ? "votes.withheld" : "vote")));
    }

    private void showEvidence(ScreenExplanation explanation, MinuteCharts charts) {
        getChildren().add(Forms.heading(TEXT.get("evidence")));
        if (explanation.scores().length > 0) {
            addSigned(explanation, charts, "scores", explanation.scores());
            addSigned(explanation, charts, "ratios", explanation.ratios());
        }
        addTimeChart(
                explanation,
                charts.bars(TEXT.get("states"), TEXT.get("states.scale"), explanation.states(), 0, 1),
                0.6 * CHART_HEIGHT);
        List<Integer> edges = ScreenExplanation.BAND_EDGES_HZ;
        if (explanation.bands().length > 0) {
            addBalance(
                    IntStream.range(1, edges.size())
                            .mapToObj(i -> TEXT.get("band", edges.get(i - 1), edges.get(i)))
                            .toList(),
                    explanation.bands());
        }
    }

    private void addSigned(ScreenExplanation explanation, MinuteCharts charts, String key, double[] values) {
        double most = Math.max(1, MinuteCharts.largest(values));
        addTimeChart(
                explanation,
                charts.bars(TEXT.get(key), TEXT.get("scale.signed"), values, -most, most),
                1.2 * CHART_HEIGHT);
    }

    private void addBalance(List<String> names, double[] values) {
        add(MinuteCharts.balance(names, values), ROW_HEIGHT * (names.size() + 1));
    }

    /** A click on it brings that moment onto the page. */
    private void addTimeChart(ScreenExplanation explanation, Surface.Picture picture, double height) {
        Surface surface = add(picture, height);
        surface.setCursor(Cursor.HAND);
        surface.setOnMouseClicked(event ->
                study.page().goTo(new TimeAxis(explanation.minute(), surface.getWidth()).micros(event.getX())));
    }

    private Surface add(Surface.Picture picture, double height) {
        Surface surface = new Surface(study.window().palette(), FONT_SIZE, picture);
        surface.setMinHeight(height);
        surface.setPrefSize(0, height);
        getChildren().add(surface);
        return surface;
    }

    private static String nameOf(PaperSeries series) {
        return TEXT.get("series." + series.name());
    }
}
