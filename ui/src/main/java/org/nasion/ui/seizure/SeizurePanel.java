package org.nasion.ui.seizure;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.nasion.analysis.seizure.SeizureExplanation;
import org.nasion.analysis.seizure.describe.SeizureWords;
import org.nasion.analysis.seizure.describe.StatusEpilepticus;
import org.nasion.analysis.seizure.score.FeatureNames;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.feature.StudyContext;

/** A seizure as a reader would describe it, and then why it was marked: the rules that weighed most, each in words and as curves. */
final class SeizurePanel extends VBox {
    private static final Messages TEXT = SeizureFeature.TEXT;
    private static final double FONT_SIZE = 10.5;
    private static final int SHOWN_AT_FIRST = 6;

    SeizurePanel(StudyContext study, Mark mark, Node described) {
        super(6);
        getStyleClass().add("seizure-panel");
        SeizureWords.of(mark)
                .ifPresent(words -> getChildren().add(Names.on(plain(words, "seizure-course", "text-bold"))));
        statusOf(mark, study.marks().shown())
                .ifPresent(words -> getChildren().add(plain(words, "seizure-status", "warning")));
        getChildren().add(described);
        Optional<SeizureExplanation> found = SeizureExplanation.whole(mark.evidence());
        boolean published = found.stream()
                .flatMap(explanation -> explanation.reasons().stream())
                .anyMatch(reason -> FeatureNames.HAAR_BANDS.contains(reason.place()));
        getChildren().add(Forms.heading(TEXT.get(published ? "paper" : "why")));
        if (published) {
            getChildren().add(Forms.hint(TEXT.get("paper.about")));
        }
        found.ifPresentOrElse(
                explanation -> show(study, explanation), () -> getChildren().add(Forms.hint(TEXT.get("none"))));
    }

    /** By the seizure marks as they stand now, without the rejected ones. */
    static Optional<String> statusOf(Mark mark, List<Mark> shown) {
        Predicate<Mark> stands = one -> one.kind() == MarkKind.SEIZURE && one.status() != MarkStatus.REJECTED;
        return stands.test(mark)
                ? StatusEpilepticus.possibleFor(
                        mark.span(),
                        shown.stream().filter(stands).map(Mark::span).toList())
                : Optional.empty();
    }

    static Label plain(String text, String... styles) {
        Label label = Forms.hint(text);
        label.getStyleClass().remove("text-muted");
        label.getStyleClass().addAll(styles);
        return label;
    }

    private void show(StudyContext study, SeizureExplanation explanation) {
        String time = study.page().clock().time(explanation.atMicros());
        Hyperlink moment = new Hyperlink(TEXT.get("goTo", time));
        moment.setFocusTraversable(false);
        moment.setPadding(Insets.EMPTY);
        moment.setOnAction(event -> study.page().goTo(explanation.atMicros()));
        getChildren()
                .addAll(
                        Forms.hint(TEXT.get("summary", explanation.forSeizure(), explanation.inputs())),
                        moment,
                        surface(study, 14, SeizurePanel::paintLegend));
        List<SeizureExplanation.Reason> reasons = explanation.reasons();
        VBox rules = new VBox(getSpacing());
        reasons.stream()
                .limit(SHOWN_AT_FIRST)
                .forEach(reason -> rules.getChildren().add(rule(study, reason)));
        if (reasons.size() > SHOWN_AT_FIRST) {
            Hyperlink more = new Hyperlink(TEXT.get("all", reasons.size()));
            more.setOnAction(event -> {
                rules.getChildren().remove(more);
                reasons.stream()
                        .skip(SHOWN_AT_FIRST)
                        .forEach(reason -> rules.getChildren().add(rule(study, reason)));
            });
            rules.getChildren().add(more);
        }
        getChildren().addAll(rules, Forms.hint(TEXT.get("reading")));
    }

    private static VBox rule(StudyContext study, SeizureExplanation.Reason reason) {
        return new VBox(
                plain(RuleWords.rule(reason)),
                surface(
                        study,
                        CurveChart.HEIGHT,
                        (painter, width, height) -> CurveChart.paint(painter, width, height, reason)));
    }

    private static Surface surface(StudyContext study, double height, Surface.Picture picture) {
        Surface surface = new Surface(study.window().palette(), FONT_SIZE, picture);
        surface.setMinHeight(height);
        surface.setPrefSize(0, height);
        return surface;
    }

    private static void paintLegend(Painter painter, double width, double height) {
        Palette palette = painter.palette();
        List<Color> colours = List.of(palette.of(MarkKind.SEIZURE), palette.muted());
        List<String> names = List.of(TEXT.get("legend.seizure"), TEXT.get("legend.calm"));
        double x = 4;
        for (int i = 0; i < names.size(); i++) {
            painter.line(x, height / 2, x + 14, height / 2, 1.6, colours.get(i));
            painter.text(names.get(i), x + 19, height / 2, HPos.LEFT, colours.get(i));
            x += 31 + painter.textWidth(names.get(i));
        }
        painter.rule(x, 1, height - 1, palette.text(), true);
        painter.text(TEXT.get("legend.value"), x + 6, height / 2, HPos.LEFT, palette.text());
    }
}
