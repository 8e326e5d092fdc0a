package org.nasion.ui.groups;

import java.util.Comparator;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.nasion.group.SpikeGroup;
import org.nasion.recording.Span;
import org.nasion.ui.Names;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.ScalpMap;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.draw.TimeAxis;
import org.nasion.ui.feature.StudyContext;

/** The current group's map, name and counts, and its spread over the recording with the cursor's place. */
final class GroupHeader {
    private static final double AXIS_HEIGHT = 16;
    private static final int AXIS_PARTS = 4;

    private final StudyContext context;
    private final GroupsViewModel groups;
    private final ScalpMap map;
    private final Label name = new Label();
    private final Label standing = new Label();
    private final Surface spread;
    private final HBox root;
    private @Nullable SpikeGroup shown;

    GroupHeader(StudyContext context, GroupsViewModel groups) {
        this.context = context;
        this.groups = groups;
        map = new ScalpMap(context.window().palette(), 104);
        name.getStyleClass().add("title-4");
        standing.getStyleClass().add("text-muted");
        standing.setWrapText(true);
        spread = new Surface(context.window().palette(), 10.5, this::paint);
        spread.setPrefSize(0, 48);
        spread.setOnMouseClicked(click -> goTo(axis(spread.getWidth()).micros(click.getX())));
        VBox words = new VBox(3, name, standing, spread);
        words.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(words, Priority.ALWAYS);
        root = new HBox(12, map, words);
        root.setPadding(new Insets(6, 14, 2, 10));
    }

    Node node() {
        return root;
    }

    @SuppressWarnings("ReferenceEquality") // equal groups would be compared member by member at every key press
    void update() {
        groups.cursor().group().filter(group -> group != shown).ifPresent(group -> {
            shown = group;
            SpikeGroup.Sketch sketch = group.sketch();
            map.show(sketch.field());
            Names.showGroup(name, group.name());
            double perHour = group.members().size()
                    * 3600
                    / Math.max(1, context.page().info().recordedSeconds());
            standing.setText(Texts.get(
                    "summary",
                    group.members().size(),
                    perHour,
                    Sparkline.largest(sketch.waveform()),
                    Texts.standing(group.members())));
        });
        spread.repaint();
    }

    private TimeAxis axis(double width) {
        return new TimeAxis(new Span(0, context.page().info().durationMicros()), width);
    }

    private void goTo(long micros) {
        groups.cursor().members().stream()
                .min(Comparator.comparingLong(mark -> Math.abs(mark.span().middleMicros() - micros)))
                .ifPresent(mark -> groups.move(cursor -> cursor.goTo(mark)));
    }

    private void paint(Painter painter, double width, double height) {
        TimeAxis axis = axis(width);
        double bars = height - AXIS_HEIGHT;
        groups.cursor()
                .group()
                .ifPresent(group -> Spread.paint(painter, group, axis.span().endMicros(), width, bars));
        groups.cursor()
                .member()
                .ifPresent(mark -> painter.fill(
                        axis.x(mark.span().middleMicros()) - 1,
                        0,
                        2,
                        bars + 3,
                        painter.palette().accent()));
        for (int part = 0; part <= AXIS_PARTS; part++) {
            double x = width * part / AXIS_PARTS;
            HPos inner = part == AXIS_PARTS ? HPos.RIGHT : HPos.CENTER;
            painter.text(
                    context.page().clock().time(axis.micros(x)),
                    x,
                    height - AXIS_HEIGHT / 2 + 2,
                    part == 0 ? HPos.LEFT : inner,
                    painter.palette().muted());
        }
    }
}
