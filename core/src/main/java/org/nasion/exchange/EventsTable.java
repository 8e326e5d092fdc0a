package org.nasion.exchange;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.base.AtomicFile;
import org.nasion.base.ProblemException;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Numbers;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Channel;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Segment;
import org.nasion.study.Study;

/** Marks as the rows of a BIDS events table. */
public final class EventsTable {
    static final String NO_VALUE = "n/a";
    static final List<String> COLUMNS = List.of(
            "onset",
            "duration",
            "trial_type",
            "subtype",
            "channel",
            "confidence",
            "status",
            "id",
            "group",
            "model",
            "reviewer",
            "comment",
            "description",
            "sample");

    /** How the header of every release's table starts. */
    private static final String HEADER_START =
            String.join("\t", COLUMNS.subList(0, COLUMNS.indexOf("description") + 1));

    private static final int MICRO_DIGITS = 6;
    private static final int CONFIDENCE_DIGITS = 4;
    private static final int HEAP_FOR_EACH_STORED_BYTE = 5;

    private EventsTable() {}

    /**
     * Writes the shown marks of some analyses, with no sidecar.
     *
     * @return notices for the user
     */
    public static List<String> write(Study study, Set<AnalysisKind> analyses, Path target) {
        SourceGuard.check(study, target);
        List<String> notices = new ArrayList<>();
        List<Mark> marks = madeBy(analyses, marksOf(study, notices));
        notices.addAll(keepIfForeign(target));
        notices.addAll(writeTsv(marks, study.recording().info(), target));
        return notices;
    }

    static List<Mark> madeBy(Set<AnalysisKind> analyses, List<Mark> marks) {
        boolean all = analyses.containsAll(AnalysisKind.MARKING);
        return marks.stream()
                .filter(mark -> all || analyses.stream().anyMatch(analysis -> analysis.makes(mark.kind())))
                .toList();
    }

    static List<Mark> marksOf(Study study, List<String> notices) {
        return marksOf(study, Runtime.getRuntime().maxMemory() / HEAP_FOR_EACH_STORED_BYTE, notices);
    }

    /** Grouping needs every spike's waveform in memory, which the detections of a very long or noisy recording outgrow. */
    static List<Mark> marksOf(Study study, long mostStoredBytes, List<String> notices) {
        if (study.review().isLoaded() || study.review().results().detectionBytes() <= mostStoredBytes) {
            return study.groupedMarks().shown();
        }
        notices.add(
                "There are too many marks to hold whole, so the table has no groups and no descriptions. More memory brings them back (NASION_JAVA_OPTIONS=-Xmx4g).");
        return study.review().lightMarks().shown();
    }

    /** The user did not choose this name, and people's labels of a recording often lie under it. */
    static List<String> keepIfForeign(Path target) {
        return isForeign(target)
                ? List.of(target + " was not a table of Nasion's marks, and is kept as " + setAside(target))
                : List.of();
    }

    static boolean isForeign(Path target) {
        String head = Files.isRegularFile(target)
                ? new String(DataFile.head(target, HEADER_START.length()), StandardCharsets.UTF_8)
                : "";
        return !head.isEmpty() && !head.equals(HEADER_START);
    }

    /** Renames a file that is in the way, and returns its new name. */
    static Path setAside(Path target) {
        Path kept = target.resolveSibling(target.getFileName() + ".orig");
        for (int number = 2; Files.exists(kept); number++) {
            kept = target.resolveSibling(target.getFileName() + ".orig" + number);
        }
        try {
            return Files.move(target, kept).getFileName();
        } catch (IOException e) {
            throw new ProblemException(target, e);
        }
    }

    /** Returns a warning if the table holds rejected marks. */
    static List<String> writeTsv(List<Mark> marks, RecordingInfo info, Path target) {
        AtomicFile.write(target, out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            text.write(String.join("\t", COLUMNS) + "\n");
            for (Mark mark : marks) {
                text.write(
                        row(mark, info).stream().map(EventsTable::tsvCell).collect(Collectors.joining("\t", "", "\n")));
            }
            text.flush();
        });
        long rejected = marks.stream()
                .filter(mark -> mark.status() == MarkStatus.REJECTED)
                .count();
        return rejected == 0
                ? List.of()
                : List.of(
                        "Warning: " + target + " lists " + Numbers.count(rejected, "rejected mark")
                                + ". MNE-BIDS and other programs that read trial_type without status take each for a true event. Filter on status, or use analyze --out DIR --bids, which leaves them out.");
    }

    /** A row is always one line. Only a cell that readers would take for quoted is quoted. */
    private static String tsvCell(String text) {
        String line = text.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ");
        return line.startsWith("\"") ? '"' + line.replace("\"", "\"\"") + '"' : line;
    }

    /** The rate at which the sample column counts: the fastest channel's, as in MNE. */
    static double sampleRateHz(RecordingInfo info) {
        return info.channels().stream().mapToDouble(Channel::rateHz).max().orElse(1);
    }

    /** Counted from 0 through the recorded samples alone. A time in a pause has the first sample after it. */
    private static long sampleAt(long micros, RecordingInfo info) {
        List<Segment> segments = info.segments();
        int found = Collections.binarySearch(
                segments, new Segment(micros, 0, 0), Comparator.comparingLong(Segment::startMicros));
        Segment segment = segments.get(found >= 0 ? found : Math.max(0, -found - 2));
        double rateHz = sampleRateHz(info);
        long last = segments.get(segments.size() - 1).endSample(rateHz) - 1;
        return Math.min(last, Math.min(segment.endSample(rateHz), Math.round(segment.sampleAt(micros, rateHz))));
    }

    static List<String> row(Mark mark, RecordingInfo info) {
        Finding finding = mark.finding();
        return Stream.of(
                        seconds(finding.span().startMicros()),
                        seconds(finding.span().durationMicros()),
                        finding.kind().word(),
                        finding.subtype(),
                        String.join(",", finding.channels()),
                        mark.detection() == null ? "" : confidence(mark.confidence()),
                        mark.status().word(),
                        mark.id(),
                        mark.group(),
                        mark.model(),
                        mark.reviewer(),
                        mark.comment(),
                        description(mark),
                        info.segments().isEmpty()
                                ? ""
                                : Long.toString(sampleAt(finding.span().startMicros(), info)))
                .map(cell -> cell.isBlank() ? NO_VALUE : cell)
                .toList();
    }

    /** The model's line is left out once a correction has made it untrue. */
    private static String description(Mark mark) {
        Detection detection = mark.detection();
        String line = detection != null && detection.finding().equals(mark.finding()) ? mark.description() : "";
        return mark.reason().isEmpty() ? line : ("Reason: " + mark.reason() + ". " + line).strip();
    }

    private static String seconds(long micros) {
        return plain(BigDecimal.valueOf(micros, MICRO_DIGITS));
    }

    private static String confidence(double value) {
        return Double.isFinite(value)
                ? plain(BigDecimal.valueOf(value).setScale(CONFIDENCE_DIGITS, RoundingMode.HALF_EVEN))
                : "";
    }

    private static String plain(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        return shortest.setScale(Math.max(1, shortest.scale()), RoundingMode.UNNECESSARY)
                .toPlainString();
    }
}
