package org.nasion.ui.feature;

import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.TimeAxis;

/** A band on a time axis: a strip under the traces, or a lane of the overview. Its top is y = 0. */
@FunctionalInterface
@Deprecated
public interface Lane {
    void paint(Painter painter, TimeAxis axis, double height);
}
