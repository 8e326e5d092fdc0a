package org.nasion.ui.draw;

import java.util.HashMap;
import java.util.Map;
import javafx.geometry.HPos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** The text of a surface, as nodes that are reused from one painting to the next. */
final class Captions {
    private static final int MOST_WIDTHS_KEPT = 2000;

    final Group group = new Group();

    private final Font font;
    private final Text ruler = new Text();
    private final Map<String, Double> widths = new HashMap<>();
    private int used;

    Captions(double fontSize) {
        font = Font.font(fontSize);
        ruler.setFont(font);
        group.setManaged(false);
        group.setAutoSizeChildren(false);
        group.setMouseTransparent(true);
    }

    double widthOf(String text) {
        if (widths.size() > MOST_WIDTHS_KEPT) {
            widths.clear();
        }
        return widths.computeIfAbsent(text, unused -> {
            ruler.setText(text);
            return ruler.getLayoutBounds().getWidth();
        });
    }

    void add(String text, double x, double middleY, HPos alignment, Color colour) {
        if (used == group.getChildren().size()) {
            Text fresh = new Text();
            fresh.setFont(font);
            group.getChildren().add(fresh);
        }
        Text node = (Text) group.getChildren().get(used++);
        node.setText(text);
        node.setFill(colour);
        node.setVisible(true);
        node.setTranslateX(Math.rint(
                switch (alignment) {
                    case LEFT -> x;
                    case CENTER -> x - widthOf(text) / 2;
                    case RIGHT -> x - widthOf(text);
                }));
        node.setTranslateY(Math.rint(middleY + 0.36 * font.getSize()));
    }

    void hideWithin(double x, double y, double width, double height) {
        group.getChildren().subList(0, used).stream()
                .filter(node -> node.getBoundsInParent().intersects(x, y + 2, width, height - 4))
                .forEach(node -> node.setVisible(false));
    }

    /** Hides the nodes that this painting did not use. */
    void finish() {
        for (Node node : group.getChildren().subList(used, group.getChildren().size())) {
            ((Text) node).setText("");
            node.setVisible(false);
        }
        used = 0;
    }
}
