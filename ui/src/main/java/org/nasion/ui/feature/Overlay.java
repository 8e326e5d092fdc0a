package org.nasion.ui.feature;

import java.util.Optional;
import javafx.scene.Cursor;
import org.nasion.ui.draw.Painter;

/** A layer of the page. It is painted beneath the traces, so it cannot hide them, and on every page turn, so keep it quick. The next page is painted ahead of time: go by the geometry that is passed in, and call {@link StudyContext#repaint()} when anything else that it shows has changed. */
@FunctionalInterface
@Deprecated
public interface Overlay {
    void paint(Painter painter, PageGeometry page);

    /** What a press here would drag. It is also asked as the mouse moves, so it changes nothing itself. */
    default Optional<Drag> grab(PageGeometry page, double x, double y) {
        return Optional.empty();
    }

    /** A click without a drag. It has already put the cursor there. */
    default void click(PageGeometry page, double x, double y) {}

    /** One drag. It begins only when the mouse has moved a little, and the page is painted again after each call. */
    interface Drag {
        default Cursor pointer() {
            return Cursor.H_RESIZE;
        }

        void moveTo(double x, double y);

        void release(double x, double y);

        /** Escape was pressed. */
        default void cancel() {}
    }
}
