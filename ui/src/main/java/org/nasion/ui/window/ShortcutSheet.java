package org.nasion.ui.window;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.traces.MarkLayer;

/** Every key, by menu, from the actions themselves; and what the marks' symbols mean. */
final class ShortcutSheet extends ScrollPane {
    private static final Messages TEXT = Messages.VIEWER;
    private static final double COLUMN_WIDTH = 316;
    private static final int COLUMNS = 4;

    ShortcutSheet(List<Action> actions, ObservableValue<Palette> palette, boolean reading) {
        List<VBox> sections = new ArrayList<>();
        for (MenuName menu : MenuName.values()) {
            List<Action> keyed = actions.stream()
                    .filter(action ->
                            action.menu() == menu && !action.combinations().isEmpty())
                    .toList();
            if (!keyed.isEmpty()) {
                sections.add(section(
                        TEXT.get("menu." + menu), keyed.stream().map(action -> line(keyOf(action), action.text()))));
            }
        }
        sections.add(section(
                TEXT.get("sheet.mouse"),
                Stream.of("click", "right", "drag", "wheel", "zoom")
                        .map(key -> line(key(TEXT.get("sheet." + key)), TEXT.get("sheet." + key + ".does")))));
        sections.add(section(TEXT.get("sheet.symbols"), Stream.of(legend(palette))));
        FlowPane columns = new FlowPane(12, 12);
        columns.getChildren().addAll(balanced(sections));
        VBox content = reading ? new VBox(columns) : new VBox(12, Forms.hint(TEXT.get("sheet.more")), columns);
        content.getStyleClass().add("sheet");
        setContent(content);
        setFitToWidth(true);
    }

    /** Longest first, each section goes under the shortest column. */
    private static List<VBox> balanced(List<VBox> sections) {
        List<VBox> columns = Stream.generate(() -> new VBox(14)).limit(COLUMNS).toList();
        for (VBox section : sections.stream()
                .sorted(Comparator.comparingInt(one -> -one.getChildren().size()))
                .toList()) {
            Collections.min(
                            columns,
                            Comparator.comparingInt(column -> column.getChildren().stream()
                                    .mapToInt(
                                            held -> ((VBox) held).getChildren().size())
                                    .sum()))
                    .getChildren()
                    .add(section);
        }
        return columns;
    }

    private static VBox section(String title, Stream<Node> lines) {
        VBox section = new VBox(3, Forms.heading(title));
        lines.forEach(section.getChildren()::add);
        section.setPrefWidth(COLUMN_WIDTH);
        return section;
    }

    private static Node keyOf(Action action) {
        String name = action.combinations().keySet().iterator().next();
        return key(System.getProperty("os.name", "").startsWith("Mac") ? name.replace("Ctrl", "Cmd") : name);
    }

    private static Node key(String name) {
        Label key = new Label(name);
        key.getStyleClass().add("key");
        key.setMinWidth(USE_PREF_SIZE);
        return key;
    }

    private static Node line(Node key, String text) {
        HBox keys = new HBox(key);
        keys.setMinWidth(116);
        keys.setAlignment(Pos.TOP_RIGHT);
        Label label = new Label(text.replace("…", ""));
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        return new HBox(8, keys, label);
    }

    private static Node legend(ObservableValue<Palette> palette) {
        Surface legend = new Surface(palette, 12, (painter, width, height) -> {
            double y = 10;
            for (MarkStatus status : MarkStatus.values()) {
                painter.symbol(
                        MarkLayer.symbolOf(status), 96, y, 5, painter.palette().of(MarkKind.SPIKE));
                painter.text(
                        TEXT.get("status." + status.word()),
                        112,
                        y,
                        HPos.LEFT,
                        painter.palette().text());
                y += 19;
            }
        });
        legend.setMinHeight(19 * MarkStatus.values().length);
        return legend;
    }
}
