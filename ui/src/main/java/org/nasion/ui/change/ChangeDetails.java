package org.nasion.ui.change;

import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.nasion.analysis.change.ChangeEvidence;
import org.nasion.mark.Mark;
import org.nasion.ui.Forms;
import org.nasion.ui.Names;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Surface;

/** Explains a selected change: from what to what, and how far the two measures moved. */
final class ChangeDetails {
    private static final double PICTURE_HEIGHT = 96;
    private static final double FONT_SIZE = 10.5;

    private ChangeDetails() {}

    static Node of(Mark mark, ObservableValue<Palette> palette, BooleanProperty curvesShown) {
        return ChangeEvidence.of(mark.evidence())
                .<Node>map(evidence -> new VBox(
                        6,
                        Names.on(Forms.hint(mark.description())),
                        numbers(evidence),
                        spectra(evidence, palette),
                        Forms.hint(ChangeFeature.TEXT.get("details.hint")),
                        curvesSwitch(curvesShown)))
                .orElseGet(() -> Forms.hint(ChangeFeature.TEXT.get("details.none")));
    }

    private static Node curvesSwitch(BooleanProperty curvesShown) {
        CheckBox box = new CheckBox(ChangeFeature.TEXT.get("details.curves"));
        box.selectedProperty().bindBidirectional(curvesShown);
        return box;
    }

    private static Node numbers(ChangeEvidence evidence) {
        GridPane grid = new GridPane();
        grid.setHgap(12);
        grid.setVgap(2);
        addRow(grid, "amplitude", evidence.microvoltsBefore(), evidence.microvoltsAfter());
        addRow(grid, "frequency", evidence.hertzBefore(), evidence.hertzAfter());
        addRow(grid, "nmed", evidence.nmed());
        addRow(grid, "pmev", evidence.pmev());
        return grid;
    }

    private static void addRow(GridPane grid, String key, Object... values) {
        grid.addRow(
                grid.getRowCount(),
                Forms.hint(ChangeFeature.TEXT.get("details." + key)),
                new Label(ChangeFeature.TEXT.get("details." + key + ".value", values)));
    }

    private static Node spectra(ChangeEvidence evidence, ObservableValue<Palette> palette) {
        Surface surface = new Surface(palette, FONT_SIZE, new SpectraPicture(evidence));
        surface.setMinHeight(PICTURE_HEIGHT);
        surface.setPrefHeight(PICTURE_HEIGHT);
        return surface;
    }
}
