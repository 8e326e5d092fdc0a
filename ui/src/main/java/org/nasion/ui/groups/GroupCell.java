package org.nasion.ui.groups;

import javafx.geometry.Pos;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.group.SpikeGroup;
import org.nasion.ui.Forms;
import org.nasion.ui.Icons;
import org.nasion.ui.Names;
import org.nasion.ui.draw.ScalpMap;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.feature.StudyContext;

/** A group in the list: its map, its waveform, how its members stand, and when they occur. */
final class GroupCell extends ListCell<SpikeGroup> {
    private static final double HEIGHT = 68;

    private final GroupCursor cursor;
    private final ScalpMap map;
    private final Sparkline waveform;
    private final Surface spread;
    private final Label name = Forms.heading("");
    private final Label count = Forms.heading("");
    private final Label standing = new Label();
    private final HBox content;

    GroupCell(StudyContext context, GroupCursor cursor) {
        this.cursor = cursor;
        map = new ScalpMap(context.window().palette(), 56);
        waveform = new Sparkline(context, 56, 50);
        spread = new Surface(context.window().palette(), 10, (painter, width, height) -> {
            if (getItem() != null) {
                Spread.paint(painter, getItem(), context.page().info().durationMicros(), width, height);
            }
        });
        spread.setPrefSize(0, 12);
        standing.getStyleClass().addAll("text-muted", "fine");
        standing.setMaxWidth(Double.MAX_VALUE);

        count.setMinWidth(USE_PREF_SIZE);
        HBox.setHgrow(standing, Priority.ALWAYS);
        VBox words = new VBox(3, name, new HBox(6, standing, count), spread);
        words.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(words, Priority.ALWAYS);
        content = new HBox(6, map, waveform.node(), words);
        content.setAlignment(Pos.CENTER_LEFT);
        setPrefWidth(0);
        setStyle("-fx-cell-size: " + HEIGHT + "; -fx-padding: 0 10 0 4;");
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    }

    @Override
    protected void updateItem(@Nullable SpikeGroup group, boolean empty) {
        super.updateItem(group, empty);
        if (empty || group == null) {
            setGraphic(null);
            return;
        }
        SpikeGroup.Sketch sketch = group.sketch();
        map.show(sketch.field());
        waveform.show(sketch.waveform());
        Names.showGroup(name, group.name());
        name.setGraphic(cursor.isTicked(group) ? Icons.of(Feather.CHECK_SQUARE) : null);
        count.setText(Texts.get("number", group.members().size()));
        standing.setText(Texts.standing(group.members()));
        setAccessibleText(name.getText() + ", " + standing.getText());
        spread.repaint();
        setGraphic(content);
    }
}
