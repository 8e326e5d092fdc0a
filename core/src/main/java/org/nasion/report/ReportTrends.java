package org.nasion.report;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.AnalysisKind;
import org.nasion.base.Internal;
import org.nasion.display.naming.ElectrodeNames;
import org.nasion.group.name.StockNames;
import org.nasion.recording.Span;
import org.nasion.report.finding.Screening;
import org.nasion.report.form.TrendFigure;
import org.nasion.review.StoredResults;
import org.nasion.study.Study;
import org.nasion.trend.MarkTrends;
import org.nasion.trend.MeasuredTrends;
import org.nasion.trend.StudyTrends;
import org.nasion.trend.plot.Plot;
import org.nasion.trend.plot.PlotPicture;

/** The stretch and the lanes of trends that the reader has put in the report. These calls use the disk. */
@Internal
public final class ReportTrends {
    /** The start and the end in microseconds, then the lanes' keys, separated by spaces. */
    private static final String DOCUMENT = "trends/1/report";

    private static final int MOST_STEPS = 1 << 16;
    private static final int LANE_PIXELS = 72;

    /** The last figure, kept so that a preview need not load and draw the trends again, and what it was made from. */
    private record Drawn(List<Object> inputs, TrendFigure figure) {}

    private final Study study;
    private volatile @Nullable Drawn last;

    public ReportTrends(Study study) {
        this.study = study;
    }

    /** With no keys, the report has no trends. */
    public void choose(Span span, List<String> keys) {
        study.review()
                .documents()
                .write(
                        DOCUMENT,
                        keys.isEmpty()
                                ? ""
                                : span.startMicros() + " " + span.endMicros() + " " + String.join(" ", keys));
    }

    /** Only confirmed marks count. A curve cannot tell a technician's findings apart, so it has only a neurologist's. */
    Optional<TrendFigure> figure(ElectrodeNames names) {
        String choice = study.review().documents().read(DOCUMENT).orElse("");
        if (!choice.matches("\\d{1,16} \\d{1,16}( \\w+)+")) {
            return Optional.empty();
        }
        StoredResults results = study.review().results();
        Optional<String> key = results.keyOf(AnalysisKind.TRENDS);
        List<Object> inputs = List.of(
                choice,
                names,
                study.reader(),
                study.groupedMarks(),
                results.artifacts(),
                key,
                key.map(results::blockStamps));
        Drawn drawn = last;
        if (drawn == null || !drawn.inputs().equals(inputs)) {
            drawn = new Drawn(inputs, draw(choice, names));
            last = drawn;
        }
        return Optional.of(drawn.figure());
    }

    private TrendFigure draw(String choice, ElectrodeNames names) {
        List<String> words = List.of(choice.split(" ", -1));
        Span span = new Span(Long.parseLong(words.get(0)), Long.parseLong(words.get(1)));
        MeasuredTrends measured = MeasuredTrends.stored(
                study.review(), MeasuredTrends.gridOf(study.recording().info().durationMicros(), MOST_STEPS));
        StudyTrends trends = StudyTrends.of(
                study,
                measured,
                mark -> mark.status().isConfirmed() && !(Findings.isClinical(mark) && Screening.isScreenedOnly(mark)));
        return new TrendFigure(
                span,
                trends.chosen(words.subList(2, words.size())).stream()
                        .map(plot -> {
                            PlotPicture picture =
                                    PlotPicture.of(plot, trends.grid(), span, TrendFigure.WIDTH, LANE_PIXELS, false);
                            return TrendFigure.Lane.of(
                                            picture,
                                            picture.range() + coloursOf(plot),
                                            plot.key().equals(MarkTrends.BY_GROUP))
                                    .relabelled(label -> StockNames.under(names, label));
                        })
                        .toList());
    }

    private static String coloursOf(Plot plot) {
        return switch (plot.style()) {
            case SPECTRUM -> ", from blue to yellow";
            case TWO_SIDED_SPECTRUM, BALANCE -> "; blue where the left is larger, red the right";
            case BANDS, LINES ->
                plot.rows().get(0).tint().equals(Plot.Tint.LEFT)
                        ? "; left blue, right red"
                        : plot.rows().size() > 1 ? "; a pause is red" : "";
            case BARS -> "";
        };
    }
}
