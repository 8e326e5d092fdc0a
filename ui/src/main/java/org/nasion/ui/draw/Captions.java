package org.nasion.ui.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.HPos;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** The text of a surface. It is gathered while painting, and shown in nodes that are reused from one picture to the next. */
final class Captions {
    private static final int MOST_WIDTHS_KEPT = 2000;

    record Caption(String text, double left, double middleY, Color colour) {}

    final Group group = new Group();

    private final Font font;
    private final Text ruler = new Text();
    private final Map<String, Double> widths = new HashMap<>();
    private final List<Caption> gathered = new ArrayList<>();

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
        double left =
                switch (alignment) {
                    case LEFT -> x;
                    case CENTER -> x - widthOf(text) / 2;
                    case RIGHT -> x - widthOf(text);
                };
        gathered.add(new Caption(text, left, middleY, colour));
    }

    void removeWithin(double x, double y, double width, double height) {
        gathered.removeIf(caption -> caption.middleY() > y
                && caption.middleY() < y + height
                && caption.left() < x + width
                && caption.left() + widthOf(caption.text()) > x);
    }

    /** What was gathered since the last call. */
    List<Caption> take() {
        List<Caption> taken = List.copyOf(gathered);
        gathered.clear();
        return taken;
    }

    void show(List<Caption> captions) {
        while (group.getChildren().size() < captions.size()) {
            Text fresh = new Text();
            fresh.setFont(font);
            group.getChildren().add(fresh);
        }
        for (int i = 0; i < group.getChildren().size(); i++) {
            Text node = (Text) group.getChildren().get(i);
            node.setVisible(i < captions.size());
            if (i < captions.size()) {
                Caption caption = captions.get(i);
                node.setText(caption.text());
                node.setFill(caption.colour());
                node.setTranslateX(Math.rint(caption.left()));
                node.setTranslateY(Math.rint(caption.middleY() + 0.36 * font.getSize()));
            }
        }
    }
}
