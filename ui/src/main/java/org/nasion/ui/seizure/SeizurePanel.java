package org.nasion.ui.seizure;

import java.util.List;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.nasion.analysis.seizure.SeizureExplanation;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.feature.StudyContext;

/** Why a seizure was marked: the rules that weighed most, each in words and as curves. */
final class SeizurePanel extends VBox {
    private static final Messages TEXT = SeizureFeature.TEXT;
    private static final double FONT_SIZE = 10.5;

    SeizurePanel(StudyContext study, Mark mark) {
        super(6);
        getStyleClass().add("seizure-panel");
        getChildren().add(Forms.heading(TEXT.get("why")));
        SeizureExplanation.of(mark.evidence())
                .ifPresentOrElse(
                        explanation -> show(study, explanation),
                        () -> getChildren().add(Forms.hint(TEXT.get("none"))));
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
        for (SeizureExplanation.Reason reason : explanation.reasons()) {
            Label rule = Forms.hint(RuleWords.rule(reason));
            rule.getStyleClass().remove("text-muted");
            getChildren()
                    .add(new VBox(
                            rule,
                            surface(
                                    study,
                                    CurveChart.HEIGHT,
                                    (painter, width, height) -> CurveChart.paint(painter, width, height, reason))));
        }
        getChildren().add(Forms.hint(TEXT.get("reading")));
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
