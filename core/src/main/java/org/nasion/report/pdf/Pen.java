package org.nasion.report.pdf;

/** A line's RGB colour and its width in millimetres. */
record Pen(int colour, double millimetres) {
    static final Pen RULE = new Pen(Style.RULE, 0.2);
    static final Pen INK = new Pen(Style.INK, 0.25);
}
