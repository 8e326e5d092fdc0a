package org.nasion.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nasion.analysis.artifact.reduce.ReducedPages;
import org.nasion.display.DisplaySettings;
import org.nasion.display.MontageLayout;
import org.nasion.display.Trace;
import org.nasion.display.TraceRow;
import org.nasion.display.naming.ElectrodeNames;
import org.nasion.mark.Mark;
import org.nasion.mark.electrode.BadStretches;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.study.Study;

/** Reads a chosen page through its montage and filters into millimetres on paper. */
final class PageCapture {

    /** Denser than this, each run of samples gives only its lowest and highest. */
    private static final double MOST_POINTS_PER_MILLIMETRE = 20;

    private static final double FITTED_MILLIMETRES = 4;
    private static final int MOST_LABELS = 300;

    private PageCapture() {}

    /** Of the marks, it labels those that people have confirmed, with the titles that the function gives. */
    static EegPage read(Study study, ChosenPage chosen, ElectrodeNames names, Function<Mark, String> titles) {
        DisplaySettings display = chosen.settings().toDisplay();
        RecordingInfo info = study.recording().info();
        Set<String> bad = BadStretches.during(chosen.span(), study.review().marks(), study.badElectrodes());
        MontageLayout layout = MontageLayout.of(display.montage(), info.channels(), bad);
        List<Trace> traces = new ReducedPages(study.recording())
                .reader(layout.rows(), display.filters(), display.reduction(), bad)
                .apply(chosen.span())
                .traces();
        List<EegPage.Row> rows = new ArrayList<>();
        for (int i = 0; i < traces.size(); i++) {
            rows.add(row(
                    traces.get(i),
                    layout.labelOf(traces.get(i).row(), names),
                    display,
                    i > 0
                            && traces.get(i).row().chain()
                                    != traces.get(i - 1).row().chain()));
        }
        return new EegPage(
                chosen.span(),
                display.mmPerSecond(),
                display.microvoltsPerMm(),
                chosen.settings().describe(layout.shown(), info),
                chosen.caption(),
                rows,
                labels(study, chosen.span(), titles));
    }

    private static EegPage.Row row(Trace trace, String label, DisplaySettings display, boolean startsChain) {
        TraceRow row = trace.row();
        double unitsPerMillimetre = row.inMicrovolts()
                ? display.microvoltsPerMm(row)
                : Math.max(Float.MIN_NORMAL, trace.reach()) / FITTED_MILLIMETRES;
        double upwards = (display.negativeUp() && row.inMicrovolts() ? -1 : 1) / unitsPerMillimetre;
        List<EegPage.Stroke> strokes = trace.pieces().stream()
                .map(piece -> stroke(piece, trace.baseline(), upwards, display.mmPerSecond()))
                .toList();
        return new EegPage.Row(label, scale(row, display), row.side(), startsChain, strokes);
    }

    private static String scale(TraceRow row, DisplaySettings display) {
        if (row.isBlank()) {
            return "not available";
        }
        if (!row.inMicrovolts()) {
            return "scaled to fit";
        }
        return display.microvoltsPerMm(row) == display.microvoltsPerMm()
                ? ""
                : Wording.number(display.microvoltsPerMm(row)) + " µV/mm";
    }

    private static EegPage.Stroke stroke(
            Trace.Piece piece, float baseline, double upwards, double millimetresPerSecond) {
        int run = 2 * (int) Math.ceil(piece.rateHz() / millimetresPerSecond / MOST_POINTS_PER_MILLIMETRE);
        float[] values = run <= 2 ? piece.values() : extremes(piece.values(), run);
        short[] steps = new short[values.length];
        for (int i = 0; i < steps.length; i++) {
            double exact = (values[i] - baseline) * upwards * EegPage.STEPS_PER_MILLIMETRE;
            steps[i] = (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(exact)));
        }
        return new EegPage.Stroke(piece.startMicros(), piece.rateHz() * 2 / Math.max(2, run), steps);
    }

    /** The lowest and the highest of each run, in the order in which they come. */
    private static float[] extremes(float[] values, int run) {
        float[] kept = new float[2 * ((values.length + run - 1) / run)];
        for (int start = 0; start < values.length; start += run) {
            int lowest = start;
            int highest = start;
            for (int i = start + 1; i < Math.min(values.length, start + run); i++) {
                lowest = values[i] < values[lowest] ? i : lowest;
                highest = values[i] > values[highest] ? i : highest;
            }
            kept[2 * (start / run)] = values[Math.min(lowest, highest)];
            kept[2 * (start / run) + 1] = values[Math.max(lowest, highest)];
        }
        return kept;
    }

    private static List<EegPage.Label> labels(Study study, Span span, Function<Mark, String> titles) {
        Stream<EegPage.Label> marks = study.review().marks().overlapping(span).stream()
                .filter(mark -> mark.status().isConfirmed() && mark.kind().isOnPages())
                .map(mark ->
                        new EegPage.Label(mark.span(), titles.apply(mark), mark.comment(), Findings.isClinical(mark)));
        Stream<EegPage.Label> annotations = study.recording().info().annotations().stream()
                .filter(annotation -> annotation.span().overlaps(span))
                .map(annotation -> new EegPage.Label(annotation.span(), "In the file", annotation.text(), false));
        return Stream.concat(marks, annotations)
                .sorted(Comparator.comparing(label -> !label.confirmed()))
                .limit(MOST_LABELS)
                .toList();
    }
}
