package org.nasion.ui.traces;

import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Surface;

/** The display's part of the preferences: the ruler that calibrates the screen, and the pace of automatic paging. */
@Deprecated
public final class DisplayPreferences {
    private static final Messages TEXT = Messages.VIEWER;
    private static final int RULER_MM = 100;

    private DisplayPreferences() {}

    /** A ruler that the user stretches until it matches a real one. */
    public static Node ruler(DisplayMemory memory, ObservableValue<Palette> palette) {
        Slider slider = new Slider(2, 10, memory.pixelsPerMmProperty().get());
        slider.setId("calibration");
        slider.setBlockIncrement(0.01);
        slider.setAccessibleText(TEXT.get("calibration"));
        Surface ruler = new Surface(palette, 10, (painter, width, height) -> paintRuler(painter, slider.getValue()));
        ruler.setPrefHeight(36);
        ruler.setMinHeight(36);
        Label value = Forms.hint("");
        value.textProperty()
                .bind(slider.valueProperty()
                        .map(now -> TEXT.get("calibration.value", Math.round(25.4 * now.doubleValue()))));
        slider.valueProperty().addListener((property, before, now) -> {
            memory.calibrate(now.doubleValue());
            ruler.repaint();
        });
        return new VBox(8, Forms.hint(TEXT.get("calibration.hint")), ruler, slider, value);
    }

    private static void paintRuler(Painter painter, double pixelsPerMm) {
        Color ink = painter.palette().text();
        painter.fill(4, 0, RULER_MM * pixelsPerMm, 1, ink);
        for (int mm = 0; mm <= RULER_MM; mm++) {
            double x = 4 + mm * pixelsPerMm;
            painter.rule(x, 0, 6 + (mm % 5 == 0 ? 5 : 0) + (mm % 10 == 0 ? 6 : 0), ink, false);
            if (mm % 10 == 0) {
                painter.text(String.valueOf(mm / 10), x, 26, HPos.CENTER, ink);
            }
        }
    }

    public static Node pace(DisplayMemory memory) {
        ComboBox<Double> pace = new ComboBox<>(FXCollections.observableArrayList(Steps.PAGES_PER_SECOND));
        pace.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable Double value) {
                return value == null ? "" : TEXT.get("unit.pace", Steps.text(value));
            }

            @Override
            public Double fromString(String text) {
                return pace.getValue();
            }
        });
        pace.valueProperty().bindBidirectional(memory.pagesPerSecondProperty());
        return pace;
    }
}
