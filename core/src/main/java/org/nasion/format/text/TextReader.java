package org.nasion.format.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.format.label.Labels;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Format;
import org.nasion.format.source.Limits;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Signal;
import org.nasion.format.source.Source;
import org.nasion.format.source.TextDecoder;
import org.nasion.format.source.TextHeader;
import org.nasion.format.source.Timeline;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Patient;
import org.nasion.recording.Segment;

/** Reads samples from columns of text: CSV, TSV, columns between spaces, or one number a line. */
@Deprecated
public final class TextReader extends Format {
    public static final String FORMAT = "Text";

    private static final int SAMPLE_LINES = 200;
    private static final int SAMPLE_CHARACTERS = 1 << 18;

    public TextReader() {
        super("columns of numbers", List.of());
    }

    @Override
    public Optional<DataFile> mainFile(DataFile file, byte[] head) {
        return Optional.of(file)
                .filter(main -> isText(TextHeader.textOf(head))
                        && !CorpusTables.recognises(TextHeader.textOf(head))
                        && recognises(main));
    }

    @Override
    public Source open(DataFile main, Settings settings) {
        return read(main, settings.decoder(), settings.rateHz(), settings.unit());
    }

    @Override
    public String content(DataFile main) {
        return main.contentHash();
    }

    /** Whether a file that starts with this text may be columns of numbers. */
    public static boolean isText(String head) {
        return head.chars().allMatch(character -> character >= ' ' || "\t\r\n\u001A".indexOf(character) >= 0);
    }

    /** Whether a text file starts with rows of numbers, and is no table of events. */
    public static boolean recognises(DataFile file) {
        return layout(file, new TextDecoder(null)).isPresent();
    }

    /**
     * Checks every row, so a long file takes a while to open.
     *
     * @param givenRateHz the user's rate, which wins over any in the file
     * @param givenUnit the user's unit, for columns that name none
     * @throws MissingRateException if neither the user nor the file gives a rate
     */
    public static Source read(
            DataFile file, TextDecoder decoder, @Nullable Double givenRateHz, @Nullable String givenUnit) {
        Path path = file.path();
        Layout layout =
                layout(file, decoder).orElseThrow(() -> new ProblemException(path, "it holds no columns of numbers"));
        List<Column> channels = layout.withRole(Column.Role.CHANNEL);
        Limits.channels(path, channels.size());
        List<String> notices = new ArrayList<>(layout.notices());
        TimeColumn time = layout.withRole(Column.Role.TIME).stream()
                .findFirst()
                .map(column -> new TimeColumn(path, column))
                .orElse(null);
        TextSamples samples = new TextSamples(file, layout, time, notices);
        double statedHz = layout.facts().rateHz();
        double ownRateHz = time == null ? statedHz : time.rateHz(statedHz);
        if (givenRateHz == null && Double.isNaN(ownRateHz)) {
            throw new MissingRateException(
                    path,
                    time == null
                            ? "a text file does not say its sampling rate"
                            : time.fault() + ", so the sampling rate is unknown",
                    channels.size(),
                    samples.rows(),
                    channels.stream().noneMatch(column -> column.unit().isEmpty()));
        }
        double rateHz = Limits.rateHz(path, givenRateHz == null ? ownRateHz : givenRateHz);
        if (givenRateHz == null) {
            notices.add("The sampling rate of " + Numbers.brief(rateHz)
                    + " Hz is taken from the file's time column or title.");
        } else if (Math.abs(ownRateHz / rateHz - 1) > 0.01) {
            notices.add("The file suggests " + Numbers.brief(ownRateHz) + " Hz; the given " + Numbers.brief(rateHz)
                    + " Hz is used.");
        }
        describe(layout, samples.rows(), givenUnit, notices);
        String unit = Objects.requireNonNullElse(givenUnit, "uV");
        List<Segment> segments = time == null
                ? new Timeline(path).segments((double) samples.rows() / rateHz)
                : time.segments(rateHz, statedHz, notices);
        return new Source(
                List.of(path),
                FORMAT,
                time == null ? null : time.start(),
                new Patient("", layout.facts().subject(), "", null),
                channels.stream()
                        .map(column -> Signal.calibrated(
                                column.label(),
                                column.unit().isEmpty()
                                                && Labels.parse(column.label()).type() != ChannelType.OTHER
                                        ? unit
                                        : column.unit(),
                                rateHz,
                                samples.rows(),
                                null))
                        .toList(),
                segments,
                notices,
                false,
                samples,
                () -> samples.notes(segments, rateHz),
                file::contentHash);
    }

    /**
     * A mapping that release 0.1.0 stored, for today's channels. That release dropped a header that did not fit the rows, and
     * then numbered every column of numbers as a channel, counters and clocks too.
     */
    public static Map<String, String> renumbered(Path file, Map<String, String> old) {
        Layout layout = layout(new DataFile(file), new TextDecoder(null)).orElse(null);
        if (layout == null
                || (layout.headings().size() >= layout.numeric().size()
                        && layout.headings().size() <= layout.width())) {
            return old;
        }
        Map<String, String> mapping = new HashMap<>();
        int oldNumber = 0;
        int number = 0;
        for (Column column : layout.columns().subList(0, layout.numeric().size())) {
            oldNumber += layout.numeric().get(column.index()) ? 1 : 0;
            if (column.role() == Column.Role.CHANNEL) {
                String key = "#" + ++number;
                List<String> oldKeys = List.of("ch" + (column.index() + 1), "#" + oldNumber);
                oldKeys.forEach(oldKey -> old.forEach((given, lead) -> {
                    if (given.equalsIgnoreCase(oldKey)) {
                        mapping.put(key, lead);
                    }
                }));
            }
        }
        return mapping;
    }

    private static void describe(Layout layout, long rows, @Nullable String givenUnit, List<String> notices) {
        List<Column> channels = layout.withRole(Column.Role.CHANNEL);
        if (givenUnit == null
                && channels.stream().anyMatch(column -> column.unit().isEmpty())) {
            notices.add("The file names no unit; µV is assumed. Set the unit (--unit) if that is wrong.");
        }
        if (layout.headings().isEmpty()
                && channels.size() > 1
                && channels.get(0).label().matches("Ch\\d+")) {
            notices.add("No row names the " + channels.size() + " columns, so they are numbered."
                    + (channels.size() > rows
                            ? " There are more columns than rows; each column is taken as a channel."
                            : ""));
        }
        List<String> unread = Stream.concat(
                        layout.withRole(Column.Role.LEFT_OUT).stream(),
                        layout.withRole(Column.Role.TIME).stream().skip(1))
                .sorted(Comparator.comparingInt(Column::index))
                .map(column -> "column " + (column.index() + 1) + " " + Numbers.quoted(column.label()))
                .toList();
        if (!unread.isEmpty()) {
            notices.add("Left out as text, row numbers, further clocks or no channel by the title's count: "
                    + String.join(", ", unread) + ".");
        }
    }

    private static Optional<Layout> layout(DataFile file, TextDecoder decoder) {
        LineReader.Encoding encoding = LineReader.Encoding.of(file);
        List<String> lines = file.visit(bytes -> {
            LineReader reader = new LineReader(file, bytes, encoding, decoder, 0);
            List<String> first = new ArrayList<>();
            for (String line = reader.next(); line != null; line = reader.next()) {
                first.add(line);
                if (first.size() >= SAMPLE_LINES || (first.size() > 20 && reader.position() > SAMPLE_CHARACTERS)) {
                    break;
                }
            }
            return first;
        });
        return Layout.of(file.path(), lines)
                .filter(layout -> layout.headings().stream()
                        .noneMatch(
                                heading -> heading.matches("(?i)onset|trial_type|decision|path|start_time|stop_time")));
    }
}
