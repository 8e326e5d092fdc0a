package org.nasion.report;

import java.util.List;
import java.util.function.UnaryOperator;
import org.nasion.recording.Span;
import org.nasion.report.form.Text;

/**
 * A page of EEG ready to print: montage, filters, gain and polarity are applied, so it needs no recording.
 *
 * @param settings montage, filters and polarity in words
 * @param caption free text
 */
public record EegPage(
        Span span,
        double millimetresPerSecond,
        double microvoltsPerMillimetre,
        String settings,
        String caption,
        List<Row> rows,
        List<Label> marks) {
    /** How many of a {@link Stroke}'s steps make a millimetre. */
    public static final double STEPS_PER_MILLIMETRE = 100;

    /**
     * One trace.
     *
     * @param scale its own sensitivity in words; empty when it has the page's
     * @param side -1 left, 1 right, 0 neither
     * @param startsChain whether a little space goes above it
     */
    public record Row(String name, String scale, int side, boolean startsChain, List<Stroke> strokes) {}

    /** An unbroken piece of a trace, as upward deflections at even times. */
    public record Stroke(long startMicros, double rateHz, short[] steps) {}

    /**
     * A mark on the page.
     *
     * @param title what it is, and whether only a technician has confirmed it
     * @param note free text
     * @param confirmed whether it is a confirmed discharge or seizure, which stands out
     */
    public record Label(Span span, String title, String note, boolean confirmed) {
        public String text() {
            return title + (title.isEmpty() || note.isEmpty() ? "" : ": ") + note;
        }
    }

    /** With every free text passed through the function. */
    public EegPage rewritten(UnaryOperator<String> freeText) {
        List<Label> labels = marks.stream()
                .map(mark -> new Label(
                        mark.span(),
                        OwnNames.ofLabel(mark.title()).deidentified(freeText).toString(),
                        freeText.apply(mark.note()),
                        mark.confirmed()))
                .toList();
        List<Row> renamed = rows.stream()
                .map(row -> new Row(
                        Text.channel(row.name()).deidentified(freeText).toString(),
                        row.scale(),
                        row.side(),
                        row.startsChain(),
                        row.strokes()))
                .toList();
        String shown = OwnNames.inSettings(settings).deidentified(freeText).toString();
        return new EegPage(
                span, millimetresPerSecond, microvoltsPerMillimetre, shown, freeText.apply(caption), renamed, labels);
    }
}
