package org.nasion.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.base.Progress;
import org.nasion.group.Snippet;
import org.nasion.mark.Mark;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.report.finding.ConfirmedFinding;
import org.nasion.report.finding.Screening;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;

/** The signals for each finding's one figure: the average of its discharges, or a few seconds of a pattern that has none. */
final class FindingFigures {
    private static final int MOST_AVERAGED = 64;
    private static final int LEAST_AVERAGED = 8;
    /** Shared among the findings, so that many take little longer than a few. */
    private static final int MOST_READ = 600;

    private static final long EXCERPT_MICROS = 4 * Times.SECOND;
    private static final long MARGIN_MICROS = 2 * Times.SECOND;

    private FindingFigures() {}

    static List<Facts.Group> of(ScalpReader reader, List<ConfirmedFinding> findings, Progress progress) {
        List<Facts.Group> figures = new ArrayList<>();
        for (ConfirmedFinding finding : findings) {
            progress.report((double) figures.size() / findings.size());
            int most = Math.max(LEAST_AVERAGED, Math.min(MOST_AVERAGED, MOST_READ / findings.size()));
            boolean readable = !reader.scalp().sensors().isEmpty();
            figures.add(
                    finding.discharges().isEmpty() && readable
                            ? excerpt(reader, finding)
                            : average(reader, finding, readable ? most : 0));
        }
        return figures;
    }

    private static Facts.Group average(ScalpReader reader, ConfirmedFinding finding, int most) {
        List<Mark> all = finding.discharges();
        int wanted = Math.min(most, all.size());
        Snippet average = Snippet.average(
                reader,
                IntStream.range(0, wanted)
                        .mapToObj(i -> all.get((int) ((long) i * all.size() / wanted)))
                        .toList());
        String summary = wanted < 2 ? "" : "Average of " + wanted + " discharges.";
        return figure(finding, summary, average.names(), average.microvolts(), Snippet.PEAK_SAMPLE);
    }

    private static Facts.Group excerpt(ScalpReader reader, ConfirmedFinding finding) {
        long middle = finding.example().span().middleMicros();
        Signals signals = reader.read(new Span(middle, middle), EXCERPT_MICROS / 2 + MARGIN_MICROS)
                .average();
        int from = Math.max(0, Math.min(signals.length() - 1, signals.sampleAt(middle - EXCERPT_MICROS / 2)));
        int to = Math.max(from + 1, Math.min(signals.length(), signals.sampleAt(middle + EXCERPT_MICROS / 2)));
        float[][] rows = Stream.of(signals.rows())
                .map(row -> Arrays.copyOfRange(row, from, to))
                .toArray(float[][]::new);
        float[] strongest =
                rows[Math.max(0, signals.names().indexOf(finding.place().peak()))];
        int peak = IntStream.range(0, strongest.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> strongest[i]))
                .orElse(0);
        return figure(finding, "From its longest run.", signals.names(), rows, peak);
    }

    private static Facts.Group figure(
            ConfirmedFinding finding, String summary, List<String> names, float[][] rows, int peak) {
        String caveat = Screening.caveat(finding.marks());
        return new Facts.Group(
                finding.name(),
                finding.place().peak(),
                caveat.isEmpty() ? summary : caveat,
                names,
                rows,
                Snippet.RATE_HZ,
                peak);
    }
}
