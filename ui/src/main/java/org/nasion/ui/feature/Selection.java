package org.nasion.ui.feature;

import org.nasion.recording.Span;

/**
 * The cursor on one row, and the stretch from where it was anchored. With both at one time it is a plain cursor.
 *
 * @param row the row's label
 */
@Deprecated
public record Selection(String row, long anchorMicros, long cursorMicros) {
    public Span span() {
        return new Span(Math.min(anchorMicros, cursorMicros), Math.max(anchorMicros, cursorMicros));
    }

    public boolean isStretch() {
        return anchorMicros != cursorMicros;
    }
}
