package org.nasion.ui.traces;

import javafx.geometry.VPos;
import javafx.scene.layout.Background;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** A line above the traces that cannot be dismissed, and is part of every picture of them. It has no height while it is empty. */
final class PageBanner extends Pane {
    private static final double HEIGHT = 22, INSET = 8;
    private static final Color INK = Color.web("#1F1A00");

    private final Text words = new Text();

    PageBanner(String id, Color ground) {
        words.setId(id);
        words.setFill(INK);
        words.setFont(Font.font(null, FontWeight.BOLD, 12));
        words.setTextOrigin(VPos.CENTER);
        words.setX(INSET);
        words.setY(HEIGHT / 2);
        getChildren().add(words);
        setBackground(Background.fill(ground));
        setManaged(false);
        setVisible(false);
    }

    /** Whether the traces have to be laid out again. */
    boolean say(String text) {
        boolean moved = text.isEmpty() == isVisible();
        words.setText(text);
        setVisible(!text.isEmpty());
        return moved;
    }

    /** Returns where the room under it begins. */
    double place(double top, double width) {
        double height = isVisible() ? snapSizeY(HEIGHT) : 0;
        resizeRelocate(0, top, width, height);
        setClip(new Rectangle(width, height));
        return top + height;
    }
}
