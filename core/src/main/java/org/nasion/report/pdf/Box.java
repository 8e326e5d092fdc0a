package org.nasion.report.pdf;

/** A rectangle in millimetres from the sheet's top left. */
record Box(double left, double top, double width, double height) {
    double right() {
        return left + width;
    }

    double bottom() {
        return top + height;
    }
}
