package org.nasion.ui.review;

import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.nasion.analysis.AnalysisKind;
import org.nasion.mark.MarkKind;

/** The confidence below which undecided marks are hidden: its steps, and its slider. */
public final class ConfidenceLimit {
    private static final double LEAST = 0.05, MOST = 0.95, STEP = 0.05;

    /** The kinds that a detector proposes with a confidence. */
    static final List<MarkKind> KINDS = MarkKind.ON_PAGES.stream()
            .filter(kind -> AnalysisKind.MARKING.stream().anyMatch(analysis -> analysis.makes(kind)))
            .toList();

    private ConfidenceLimit() {}

    /** Shows surer marks only (1) or less certain ones too (-1). */
    public static void step(DoubleProperty limit, int direction) {
        set(limit, limit.get() + direction * STEP);
    }

    private static void set(DoubleProperty limit, double confidence) {
        limit.set(Math.rint(Math.max(LEAST, Math.min(MOST, confidence)) / STEP) / Math.rint(1 / STEP));
    }

    /** Further right shows more, so the slider runs against the limit. */
    public static HBox slider(DoubleProperty limit) {
        Slider slider = new Slider(1 - MOST, 1 - LEAST, 1 - limit.get());
        slider.getStyleClass().add("small");
        slider.setFocusTraversable(false);
        slider.setMinWidth(50);
        slider.setPrefWidth(50);
        slider.setAccessibleText(Words.TEXT.get("limit"));
        slider.setTooltip(new Tooltip(Words.TEXT.get("limit.hint")));
        slider.valueProperty().addListener((property, before, now) -> set(limit, 1 - now.doubleValue()));
        limit.addListener((property, before, now) -> {
            if (!slider.isValueChanging()) {
                slider.setValue(1 - now.doubleValue());
            }
        });
        HBox.setHgrow(slider, Priority.ALWAYS);
        Label value = new Label();
        value.setMinWidth(Label.USE_PREF_SIZE);
        value.textProperty().bind(limit.map(least -> Words.TEXT.get("limit.value", least)));
        HBox row = new HBox(6, value, slider);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
