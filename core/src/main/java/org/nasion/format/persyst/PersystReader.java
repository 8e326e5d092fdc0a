package org.nasion.format.persyst;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.format.source.BinarySamples;
import org.nasion.format.source.Companions;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Dates;
import org.nasion.format.source.Format;
import org.nasion.format.source.Frames;
import org.nasion.format.source.Ini;
import org.nasion.format.source.Limits;
import org.nasion.format.source.NoteCollector;
import org.nasion.format.source.Notes;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.SampleType;
import org.nasion.format.source.Signal;
import org.nasion.format.source.Source;
import org.nasion.format.source.TextDecoder;
import org.nasion.format.source.TextHeader;
import org.nasion.format.source.Timeline;
import org.nasion.format.source.Track;
import org.nasion.recording.Patient;
import org.nasion.recording.Segment;

/** Reads a Persyst layout (.lay) and its interleaved data (.dat). */
@Deprecated
public final class PersystReader extends Format {
    private static final String FILE_INFO = "FileInfo";
    private static final String PATIENT = "Patient";

    public PersystReader() {
        super("Persyst", List.of("lay"), "dat");
    }

    @Override
    public Optional<DataFile> mainFile(DataFile file, byte[] head) {
        return new TextHeader(extensions, PersystReader::recognises, PersystReader::companions).of(file, head);
    }

    @Override
    public Source open(DataFile main, Settings settings) {
        return read(main.path(), settings.decoder());
    }

    /** Whether a file that starts with this text is a layout. */
    public static boolean recognises(String head) {
        return head.lines().anyMatch(line -> line.strip().equalsIgnoreCase("[FileInfo]"));
    }

    /** The data file of a layout, if it exists. */
    public static List<Path> companions(Path layoutFile) {
        return dataFile(new Ini(layoutFile, new TextDecoder(null)), new ArrayList<>()).stream()
                .toList();
    }

    public static Source read(Path layoutFile, TextDecoder decoder) {
        List<String> notices = new ArrayList<>();
        Ini layout = new Ini(layoutFile, decoder);
        SampleType type = type(layout);
        int count = Limits.channels(layoutFile, layout.whole(FILE_INFO, "WaveformCount"));
        double rateHz = Limits.rateHz(layoutFile, layout.real(FILE_INFO, "SamplingRate"));
        double written = Numbers.parse(layout.value(FILE_INFO, "Calibration"));
        double gain = Frames.isScale(written) ? written : 1;
        Signal.State state = Frames.isScale(written) ? Signal.State.CALIBRATED : Signal.State.UNCALIBRATED;
        DataFile file = new DataFile(dataFile(layout, notices)
                .orElseThrow(() -> layout.refusal(
                        "File", layout.value(FILE_INFO, "File"), "that file is not in the same folder")));
        long dataStart = layout.count(FILE_INFO, "HeaderLength");
        long samples = Frames.count(file.path(), file.size() - dataStart, count * type.bytes(), notices);
        List<Segment> segments = SampleTimes.segments(layout, samples, rateHz, notices);
        LocalDateTime start = start(layout, notices);
        return new Source(
                List.of(layoutFile, file.path()),
                "Persyst",
                start,
                patient(layout, start, notices),
                labels(layout, count, notices).stream()
                        .map(label -> new Signal(label, "", "uV", rateHz, samples, state, type.calibration(gain)))
                        .toList(),
                segments,
                notices,
                false,
                new BinarySamples(
                        file,
                        type,
                        IntStream.range(0, count)
                                .mapToObj(index -> Track.multiplexed(dataStart, index, count, type, gain))
                                .toList()),
                () -> comments(layout, segments),
                () -> file.contentHash() + rateHz + ":" + gain + ":" + count);
    }

    private static Optional<Path> dataFile(Ini layout, List<String> notices) {
        return Companions.named(layout.file(), layout.value(FILE_INFO, "File"), List.of("dat"), notices);
    }

    private static SampleType type(Ini layout) {
        String fileType = layout.value(FILE_INFO, "FileType");
        if (!fileType.matches("(?i)|Interleaved")) {
            throw layout.refusal(
                    "FileType", fileType, "Nasion reads Interleaved layouts; open the recording that this one names");
        }
        String dataType = layout.value(FILE_INFO, "DataType");
        return switch (dataType) {
            case "", "0" -> SampleType.INT16;
            case "7" -> SampleType.INT32;
            default -> throw layout.refusal("DataType", dataType, "Nasion reads 0 (16 bits) and 7 (32 bits)");
        };
    }

    /** The map gives each label its column, from 1. */
    private static List<String> labels(Ini layout, int count, List<String> notices) {
        Map<Long, String> byColumn = new HashMap<>();
        for (String line : layout.lines("ChannelMap")) {
            int equals = line.lastIndexOf('=');
            long column = Numbers.whole(layout.file(), "a column in ChannelMap", line.substring(equals + 1));
            if (column < 1 || column > count) {
                throw layout.refusal(
                        "WaveformCount", Integer.toString(count), "ChannelMap has the line " + Numbers.quoted(line));
            }
            byColumn.putIfAbsent(column, line.substring(0, Math.max(0, equals)).strip());
        }
        if (byColumn.size() < count) {
            notices.add("ChannelMap names only " + byColumn.size() + " of " + count
                    + " channels; the others are numbered.");
        }
        return IntStream.rangeClosed(1, count)
                .mapToObj(column -> byColumn.getOrDefault((long) column, "Ch" + column))
                .toList();
    }

    /** A comment is onset, duration, two numbers for Persyst itself, and its text. Onsets do not count breaks. */
    private static Notes comments(Ini layout, List<Segment> segments) {
        NoteCollector collector = new NoteCollector();
        for (String line : layout.lines("Comments")) {
            String[] fields = line.split(",", 5);
            if (fields.length < 5) {
                collector.skipMalformed();
            } else {
                collector.add(
                        Timeline.clockSeconds(segments, Numbers.parse(fields[0])), Numbers.parse(fields[1]), fields[4]);
            }
        }
        return collector.finish(List.of());
    }

    private static @Nullable LocalDateTime start(Ini layout, List<String> notices) {
        String date = layout.value(PATIENT, "TestDate");
        String time = layout.value(PATIENT, "TestTime");
        Optional<LocalTime> parsed = Dates.time(time.replaceFirst("(?<=:\\d\\d)\\.\\d+$", ""));
        Optional<LocalDateTime> start = date(date, Dates::fullYear).flatMap(day -> parsed.map(day::atTime));
        if (start.isEmpty() && !(date + time).isEmpty()) {
            notices.add("The start " + Numbers.quoted(date + " " + time)
                    + " is not a real date and time, so the start is unknown.");
        }
        start.ifPresent(known -> SampleTimes.checkStart(layout, known.toLocalTime(), notices));
        return start.orElse(null);
    }

    /** Persyst writes 2014.12.19, 12/19/2014 or 19-12-2014.  */
    private static Optional<LocalDate> date(String text, IntUnaryOperator century) {
        return Dates.spelled(text.matches(".*\\p{Alpha}.*") ? text : "")
                .or(() -> Dates.threeNumbers(text).flatMap(parts -> {
                    if (parts[0] >= 1000) {
                        return Dates.date(parts[0], parts[1], parts[2]);
                    }
                    int year = parts[2] < 100 ? century.applyAsInt(parts[2]) : parts[2];
                    boolean monthFirst = text.contains("/");
                    return year < 1000
                            ? Optional.empty()
                            : Dates.date(year, parts[monthFirst ? 0 : 1], parts[monthFirst ? 1 : 0]);
                }));
    }

    /** A year of two digits is the latest such year that puts the birth before the test. */
    private static @Nullable LocalDate birthDate(Ini layout, @Nullable LocalDateTime start, List<String> notices) {
        String text = layout.value(PATIENT, "BirthDate");
        Optional<LocalDate> full = date(text, year -> year);
        if (full.isPresent() || start == null) {
            return full.orElse(null);
        }
        Optional<LocalDate> guessed = date(text, year -> start.getYear() - Math.floorMod(start.getYear() - year, 100))
                .map(day -> day.isAfter(start.toLocalDate()) ? day.minusYears(100) : day);
        guessed.ifPresent(
                day -> notices.add("The year of birth has two digits; the patient is taken to be under 100."));
        return guessed.orElse(null);
    }

    private static Patient patient(Ini layout, @Nullable LocalDateTime start, List<String> notices) {
        String name = Stream.of("First", "Middle", "Last")
                .map(part -> layout.value(PATIENT, part))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        String sex = layout.value(PATIENT, "Sex").toUpperCase(Locale.ROOT);
        String id = layout.value(PATIENT, "ID");
        return new Patient(
                id.isEmpty() ? layout.value(PATIENT, "MedicalRecordN") : id,
                name.isEmpty() ? layout.value(PATIENT, "FullName").replace('_', ' ') : name,
                sex.matches("[FM].*") ? sex.substring(0, 1) : "",
                birthDate(layout, start, notices));
    }
}
