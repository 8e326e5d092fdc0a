package org.nasion.ui.measure;

import org.nasion.display.Trace;
import org.nasion.recording.Span;
import org.nasion.ui.feature.Selection;

/**
 * What a selected stretch of one row measures, as filtered on screen.
 *
 * @param differenceMicrovolts the value at the cursor less that at the anchor
 * @param rangeMicrovolts from the lowest to the highest value between them
 */
record Caliper(double seconds, double differenceMicrovolts, double rangeMicrovolts, boolean inMicrovolts) {
    static Caliper of(Trace trace, Selection selection) {
        Span span = selection.span();
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        for (Trace.Piece piece : trace.pieces()) {
            long last = Math.min(piece.values().length - 1, Math.round(piece.indexAt(span.endMicros())));
            for (long i = Math.max(0, Math.round(piece.indexAt(span.startMicros()))); i <= last; i++) {
                lowest = Math.min(lowest, piece.values()[(int) i]);
                highest = Math.max(highest, piece.values()[(int) i]);
            }
        }
        double difference = trace.valueAt(selection.cursorMicros()) - trace.valueAt(selection.anchorMicros());
        return new Caliper(
                span.durationSeconds(),
                difference,
                Double.isNaN(difference) ? Double.NaN : highest - lowest,
                trace.row().inMicrovolts());
    }

    /** The frequency of a wave with this period. */
    double hertz() {
        return 1 / seconds;
    }

    String text() {
        String time = MeasureFeature.TEXT.get("caliper.time", 1000 * seconds, hertz());
        return Double.isNaN(rangeMicrovolts) || !inMicrovolts
                ? time
                : MeasureFeature.TEXT.get("caliper.full", time, Math.abs(differenceMicrovolts), rangeMicrovolts);
    }
}
