package org.nasion.exchange;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.base.AtomicFile;
import org.nasion.base.Internal;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.recording.Times;
import org.nasion.study.Study;
import org.nasion.trend.MarkTrends;
import org.nasion.trend.MeasuredTrends;
import org.nasion.trend.StudyTrends;
import org.nasion.trend.plot.Grid;
import org.nasion.trend.plot.Plot;

/** Writes every trend as a table with a row for each 10 s. It holds no text of the file or of a reader. */
@Internal
public final class TrendsExporter implements Exporter {
    private static final long ROW_MICROS = 10 * Times.SECOND;
    private static final long MOST_MICROS = 62 * 86_400 * Times.SECOND;
    private static final List<String> FIRST = List.of("heart_rate", "suppression_ratio");

    private record Column(String name, float[] values, BitSet hidden) {}

    @Override
    public List<String> write(Study study, Path target, Deidentification deidentification, Progress progress) {
        long duration = study.recording().info().durationMicros();
        if (duration > MOST_MICROS) {
            throw new ProblemException(target, "a table of trends covers at most two months");
        }
        if (study.review().results().series(AnalysisKind.TRENDS, "heart").isEmpty()) {
            throw new ProblemException(
                    target,
                    "the recording's trends have not been measured by this version of Nasion; open it, or run `nasion analyze`");
        }
        StudyTrends trends = StudyTrends.of(
                study, MeasuredTrends.stored(study.review(), Grid.of(duration, ROW_MICROS)), mark -> true);
        List<Column> columns = trends.plots().stream()
                .flatMap(TrendsExporter::columnsOf)
                .sorted(Comparator.comparingInt(
                        column -> FIRST.contains(column.name()) ? FIRST.indexOf(column.name()) : FIRST.size()))
                .toList();
        AtomicFile.write(target, out -> {
            out.write(columns.stream()
                    .map(Column::name)
                    .collect(Collectors.joining("\t", "onset\tduration\t", "\n"))
                    .getBytes(StandardCharsets.UTF_8));
            for (int step = 0; step < trends.grid().steps(); step++) {
                progress.report((double) step / trends.grid().steps());
                StringBuilder row = new StringBuilder()
                        .append(step * ROW_MICROS / Times.SECOND)
                        .append('\t')
                        .append(Times.seconds(Math.min(ROW_MICROS, duration - step * ROW_MICROS)));
                for (Column column : columns) {
                    float value = column.values()[step];
                    row.append('\t')
                            .append(
                                    Float.isFinite(value) && !column.hidden().get(step)
                                            ? BigDecimal.valueOf(Math.round(value * 1000.0), 3)
                                                    .stripTrailingZeros()
                                                    .toPlainString()
                                            : "n/a");
                }
                out.write(row.append('\n').toString().getBytes(StandardCharsets.UTF_8));
            }
        });
        List<String> groups = trends.chosen(List.of(MarkTrends.BY_GROUP)).get(0).rows().stream()
                .map(Plot.Row::name)
                .toList();
        return deidentification.isOn() || groups.equals(List.of("None"))
                ? List.of()
                : List.of("The columns spikes_group_1 and onwards are: " + String.join("; ", groups));
    }

    /** Groups are numbered, because their names are a reader's text. */
    private static Stream<Column> columnsOf(Plot plot) {
        return IntStream.range(0, plot.rows().size()).mapToObj(index -> {
            Plot.Row row = plot.rows().get(index);
            String name = plot.key().equals(MarkTrends.BY_GROUP)
                    ? String.valueOf(index + 1)
                    : row.name().toLowerCase(Locale.ROOT).replace(' ', '_');
            return new Column(plot.key() + (name.isEmpty() ? "" : "_" + name), row.values(), plot.hidden());
        });
    }

    @Override
    public List<String> freeTexts(Study study) {
        return List.of();
    }
}
