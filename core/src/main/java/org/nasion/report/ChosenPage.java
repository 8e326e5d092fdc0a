package org.nasion.report;

import org.nasion.display.DisplaySettings;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/** A stretch of EEG that the reader wants in the report, as it was on the screen. */
public record ChosenPage(Span span, PageSettings settings, String caption) {
    /** What one sheet holds at 30 mm/s, on A4 and on Letter. */
    private static final long SHEET_MICROS = 8 * Times.SECOND;

    /** One sheet at the clinical settings, from the given time or as near as the recording's ends allow. */
    public static ChosenPage from(long startMicros, RecordingInfo info, String caption) {
        long start = Math.max(0, Math.min(startMicros, info.durationMicros() - SHEET_MICROS));
        return new ChosenPage(
                new Span(start, start + SHEET_MICROS), PageSettings.of(DisplaySettings.CLINICAL), caption);
    }

    public ChosenPage withCaption(String other) {
        return new ChosenPage(span, settings, other);
    }

    /** Whether the other shows the same, whatever its caption. */
    public boolean showsSameAs(ChosenPage other) {
        return span.equals(other.span) && settings.equals(other.settings);
    }
}
