package org.nasion.format.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.format.source.BinarySamples;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Limits;
import org.nasion.format.source.NoteCollector;
import org.nasion.format.source.Notes;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Samples;
import org.nasion.format.source.TextDecoder;
import org.nasion.format.source.Timeline;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Segment;

/** The rows of a text recording. One pass checks them all and notes where every few start; a read parses only its own. */
final class TextSamples implements Samples {
    private static final int ROWS_A_MARK = 256;

    private final DataFile file;
    private final LineReader.Encoding encoding;
    private final Layout layout;
    private final List<Column> channels;
    private final List<Column> times;
    private final long[] marks;
    /** Each with the row of samples that follows it. */
    private final List<Map.Entry<Long, String>> events = new ArrayList<>();

    private long rows;

    TextSamples(DataFile file, Layout layout, @Nullable TimeColumn time, List<String> notices) {
        this.file = file;
        this.layout = layout;
        encoding = LineReader.Encoding.of(file);
        channels = layout.withRole(Column.Role.CHANNEL);
        times = layout.withRole(Column.Role.TIME).stream().limit(1).toList();
        marks = file.visit(
                bytes -> check(new LineReader(file, bytes, encoding, new TextDecoder(null), 0), time, notices));
    }

    Notes notes(List<Segment> segments, double rateHz) {
        NoteCollector collector = new NoteCollector();
        events.forEach(event ->
                collector.add(Timeline.clockSeconds(segments, (double) event.getKey() / rateHz), 0, event.getValue()));
        return collector.finish(List.of());
    }

    long rows() {
        return rows;
    }

    @Override
    public float[][] read(List<SampleRange> ranges) {
        float[][] values = Samples.floats(ranges);
        Map<Long, List<Integer>> byFirst = IntStream.range(0, ranges.size())
                .filter(row -> ranges.get(row).count() > 0)
                .boxed()
                .collect(Collectors.groupingBy(row -> ranges.get(row).first()));
        return file.visit(bytes -> {
            for (Map.Entry<Long, List<Integer>> group : byFirst.entrySet()) {
                fill(bytes, group.getKey(), group.getValue(), ranges, values);
            }
            return values;
        });
    }

    private void fill(
            DataFile.Bytes bytes, long first, List<Integer> wanted, List<SampleRange> ranges, float[][] values)
            throws IOException {
        LineReader lines =
                new LineReader(file, bytes, encoding, new TextDecoder(null), marks[(int) (first / ROWS_A_MARK)]);
        int longest = wanted.stream().mapToInt(row -> values[row].length).max().orElse(0);
        for (int sample = (int) -(first % ROWS_A_MARK); sample < longest; sample++) {
            List<String> cells = nextRow(lines);
            for (int row : sample < 0 ? List.<Integer>of() : wanted) {
                if (sample < values[row].length) {
                    double value = NumberStyle.parse(
                            cells.get(channels.get(ranges.get(row).channel()).index()));
                    values[row][sample] = BinarySamples.isSample(value) ? (float) value : 0;
                }
            }
        }
    }

    private List<String> nextRow(LineReader lines) throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            List<String> cells = layout.row(line);
            if (cells.size() >= layout.width() && layout.event(cells).isEmpty()) {
                return cells;
            }
        }
        throw new ProblemException(file.path(), "the file has changed since it was opened; open it again");
    }

    /** A faulty line is refused, unless it is the last: a cut file or a closing remark costs no more than that line. */
    private long[] check(LineReader lines, @Nullable TimeColumn time, List<String> notices) throws IOException {
        LongStream.Builder starts = LongStream.builder();
        long number = 0;
        long missing = 0;
        String fault = null;
        long position = 0;
        for (String line = lines.next(); line != null; position = lines.position(), line = lines.next()) {
            List<String> cells = ++number <= layout.titleLines() ? List.of() : layout.row(line);
            if (cells.isEmpty()) {
                continue;
            }
            String event = layout.event(cells);
            if (!event.isEmpty()) {
                if (events.size() <= Limits.ANNOTATIONS) {
                    events.add(Map.entry(rows, event));
                }
                continue;
            }
            if (fault != null) {
                throw new ProblemException(file.path(), fault);
            }
            try {
                missing += missingValues(cells);
            } catch (ProblemException e) {
                fault = "line " + number + ": " + e.getMessage();
                continue;
            }
            if (rows++ % ROWS_A_MARK == 0) {
                starts.add(position);
            }
            if (time != null) {
                time.add(cells.get(time.column().index()), number);
            }
        }
        if (fault != null) {
            notices.add("The last row is left out (" + fault + ").");
        }
        if (missing > 0) {
            notices.add("Empty or not a finite number: " + Numbers.count(missing, "sample")
                    + ". They are shown and analysed as 0.");
        }
        return starts.build().toArray();
    }

    private int missingValues(List<String> cells) {
        int width = layout.width();
        if (cells.size() < width || Cells.usedWidth(cells) > layout.columns().size()) {
            throw new ProblemException(
                    "it has " + Numbers.count(cells.size(), "value") + " where other lines have " + width);
        }
        for (Column time : times) {
            String cell = cells.get(time.index());
            if (!cell.isEmpty() && cell.chars().noneMatch(Character::isDigit) && !Separator.isMissing(cell)) {
                throw new ProblemException(
                        Numbers.quoted(cell) + " in column " + (time.index() + 1) + " is not a time");
            }
        }
        int missing = 0;
        for (Column channel : channels) {
            String cell = cells.get(channel.index());
            double value = NumberStyle.parse(cell);
            if (Double.isNaN(value) && !Separator.isMissing(cell)) {
                throw new ProblemException(
                        Numbers.quoted(cell) + " in column " + (channel.index() + 1) + " is not a number");
            }
            if (layout.style().isAmbiguous(cell)) {
                throw new ProblemException(NumberStyle.ambiguity(cell));
            }
            missing += BinarySamples.isSample(value) ? 0 : 1;
        }
        return missing;
    }
}
