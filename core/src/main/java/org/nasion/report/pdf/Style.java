package org.nasion.report.pdf;

/** How text looks. The colour is RGB. */
record Style(float points, boolean bold, int colour) {
    static final int INK = 0x1A1D21;
    static final int GREY = 0x5A626C;
    static final int RULE = 0xC9CED6;
    static final int WASH = 0xF2F4F7;
    static final int ACCENT = 0x1F4E79;
    static final int ALERT = 0xB3261E;

    static final Style TITLE = new Style(17, true, ACCENT);
    static final Style HEADING = new Style(11, true, ACCENT);
    static final Style BODY = new Style(10, false, INK);
    static final Style TABLE = new Style(9, false, INK);
    static final Style LABEL = new Style(9, false, GREY);
    static final Style SMALL = new Style(7.5f, false, GREY);

    private static final double LEADING = 1.35;

    Style inBold() {
        return new Style(points, true, colour);
    }

    Style in(int otherColour) {
        return new Style(points, bold, otherColour);
    }

    double millimetres() {
        return points / Sheet.POINTS_PER_MILLIMETRE;
    }

    double lineMillimetres() {
        return LEADING * millimetres();
    }
}
