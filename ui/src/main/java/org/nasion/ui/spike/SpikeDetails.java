package org.nasion.ui.spike;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nasion.analysis.spike.Criterion;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.mark.Finding;
import org.nasion.recording.Electrode;
import org.nasion.signal.ScalpField;
import org.nasion.ui.Forms;
import org.nasion.ui.Names;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.ScalpMap;
import org.nasion.ui.draw.Surface;

/** Why a spike was marked: its waveform with the fitted segments, its voltage map, and the six criteria with their values. */
final class SpikeDetails extends VBox {
    private static final double MAP_SIZE = 96;

    SpikeDetails(ObservableValue<Palette> palette, Finding finding, SpikeEvidence spike) {
        super(3);
        getStyleClass().add("spike-details");
        String place = spike.peakElectrode()
                .map(Electrode::name)
                .orElse(finding.channels().stream().findFirst().orElse(""));
        Label caption = Forms.hint(SpikeFeature.TEXT.get(
                spike.peakMicrovolts() < 0 ? "peak.negative" : "peak.positive",
                Math.abs(spike.peakMicrovolts()),
                Names.in(place)));
        caption.setTooltip(new Tooltip(SpikeFeature.TEXT.get("peak.help")));
        getChildren()
                .addAll(
                        pictures(palette, spike),
                        caption,
                        Forms.heading(SpikeFeature.TEXT.get("criteria", spike.criteriaMet())),
                        criteria(spike));
    }

    private static Node pictures(ObservableValue<Palette> palette, SpikeEvidence spike) {
        Surface waveform = new Surface(palette, 10, new WaveformPicture(spike));
        waveform.setMinHeight(MAP_SIZE);
        waveform.setPrefSize(MAP_SIZE, MAP_SIZE);
        HBox.setHgrow(waveform, Priority.ALWAYS);
        HBox pictures = new HBox(6, waveform);
        float[] field = spike.field();
        int[] present = IntStream.range(0, field.length)
                .filter(i -> !Float.isNaN(field[i]))
                .toArray();
        if (present.length > 1) {
            float[] values = new float[present.length];
            IntStream.range(0, present.length).forEach(i -> values[i] = field[present[i]]);
            ScalpMap map = new ScalpMap(palette, MAP_SIZE);
            map.show(ScalpField.of(
                    Arrays.stream(present)
                            .mapToObj(i -> Electrode.TEN_TWENTY.get(i).name())
                            .toList(),
                    values));
            Tooltip.install(map, new Tooltip(SpikeFeature.TEXT.get("map.help")));
            pictures.getChildren().add(map);
        }
        return pictures;
    }

    private static Node criteria(SpikeEvidence spike) {
        GridPane grid = new GridPane();
        grid.setHgap(6);
        grid.setVgap(1);
        for (Criterion criterion : Criterion.values()) {
            double value = spike.value(criterion);
            boolean met = criterion.isMetBy(value);
            String key = "criterion." + criterion.name();
            Label name = new Label(SpikeFeature.TEXT.get(key), new FontIcon(met ? Feather.CHECK : Feather.MINUS));
            name.setAccessibleText(SpikeFeature.TEXT.get(met ? "met" : "unmet", name.getText()));
            Label measured = new Label(
                    Double.isNaN(value)
                            ? SpikeFeature.TEXT.get("unknown")
                            : SpikeFeature.TEXT.get(key + ".value", value));
            measured.setMinWidth(Region.USE_PREF_SIZE);
            Tooltip help = new Tooltip(SpikeFeature.TEXT.get(key + ".help", criterion.limit(), 1 / criterion.limit()));
            for (Label label : List.of(name, measured)) {
                label.setTooltip(help);
                label.getStyleClass().add(met ? "met" : "text-muted");
            }
            GridPane.setHgrow(name, Priority.ALWAYS);
            GridPane.setHalignment(measured, HPos.RIGHT);
            grid.addRow(grid.getRowCount(), name, measured);
        }
        return grid;
    }
}
