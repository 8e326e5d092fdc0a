package org.nasion.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.nasion.format.label.ChannelNames;
import org.nasion.format.source.Numbers;
import org.nasion.format.text.TextTable;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/** Reads the columns that describe a finding, and refuses with the line what cannot be one in this recording. */
final class FindingCells {
    static final List<String> COLUMNS = List.of("onset", "duration", "trial_type", "subtype", "channel");

    /** A mark that overruns the end by less than this was rounded by another program, and is cut to fit. */
    private static final double OVERRUN_SECONDS = 1;

    private static final double ROUNDING_SECONDS = 0.05;

    private final RecordingInfo info;
    private final ChannelNames names;
    private final Set<String> unrecorded = new TreeSet<>();

    FindingCells(RecordingInfo info) {
        this.info = info;
        names = new ChannelNames(info.channels());
    }

    /** A new finding. With no kind it is a note, and with no duration an instant. */
    Finding added(TextTable.Row row) {
        MarkKind kind = kind(row).orElse(MarkKind.NOTE);
        boolean wholeRecording = kind.isWholeRecording() && row.text("onset").isEmpty();
        Span span = wholeRecording
                ? new Span(0, info.durationMicros())
                : span(row, row.requiredNumber("onset"), row.number("duration").orElse(0));
        return new Finding(
                kind,
                subtype(row, kind).orElse(kind.subtypes().unspecified()),
                span,
                channels(row).orElse(List.of()));
    }

    /** The finding with the cells that have a value changed. */
    Finding corrected(TextTable.Row row, Finding before) {
        if (COLUMNS.stream().allMatch(column -> row.text(column).isEmpty())) {
            throw row.problem("correct needs a value in one of " + String.join(", ", COLUMNS));
        }
        MarkKind kind = kind(row).orElse(before.kind());
        if (kind.isWholeRecording() != before.kind().isWholeRecording()) {
            throw row.problem(
                    "the screen is of the whole recording, so it cannot become another kind of mark, nor another become it");
        }
        double onset = row.number("onset").orElse(before.span().startSeconds());
        double duration = row.number("duration")
                .orElse(Math.max(
                        0, Math.min(before.span().durationSeconds(), Times.seconds(info.durationMicros()) - onset)));
        boolean keepsTime = row.text("onset").isEmpty() && row.text("duration").isEmpty();
        return new Finding(
                kind,
                subtype(row, kind)
                        .orElse(
                                kind == before.kind()
                                        ? before.subtype()
                                        : kind.subtypes().unspecified()),
                keepsTime ? before.span() : span(row, onset, duration),
                channels(row).orElse(before.channels()));
    }

    Span span(TextTable.Row row, double onsetSeconds, double durationSeconds) {
        double endOfRecording = Times.seconds(info.durationMicros());
        if (durationSeconds < 0) {
            throw row.problem("the duration is negative");
        }
        if (onsetSeconds < 0
                || onsetSeconds > endOfRecording
                || onsetSeconds + durationSeconds > endOfRecording + OVERRUN_SECONDS) {
            throw row.problem(String.format(
                    Locale.ROOT,
                    "onset %.3f s with duration %.3f s lies outside the recording, which lasts %.3f s",
                    onsetSeconds,
                    durationSeconds,
                    endOfRecording));
        }
        Span span = Span.ofSeconds(onsetSeconds, durationSeconds);
        return new Span(span.startMicros(), Math.min(span.endMicros(), info.durationMicros()));
    }

    private static Optional<MarkKind> kind(TextTable.Row row) {
        return row.word("trial_type")
                .map(word -> MarkKind.ofWord(word)
                        .orElseThrow(() ->
                                row.problem("trial_type is \"" + row.requiredText("trial_type") + "\", not one of "
                                        + Arrays.stream(MarkKind.values())
                                                .map(MarkKind::word)
                                                .collect(Collectors.joining(", ")))));
    }

    private static Optional<String> subtype(TextTable.Row row, MarkKind kind) {
        return row.text("subtype")
                .map(text -> kind.subtypes()
                        .spelling(text)
                        .orElseThrow(
                                () -> row.problem("the subtype of " + kind.word() + " is \"" + text + "\", not one of "
                                        + String.join(", ", kind.subtypes().known()))));
    }

    private Optional<List<String>> channels(TextTable.Row row) {
        return row.text("channel")
                .map(cell -> names.split(cell).stream()
                        .map(name -> channel(name)
                                .orElseThrow(() -> row.problem("the channel \"" + name
                                        + "\" is no electrode, derivation or label of this recording")))
                        .distinct()
                        .toList());
    }

    ChannelNames names() {
        return names;
    }

    Optional<String> channel(String name) {
        Optional<String> resolved = names.resolve(name);
        resolved.filter(place -> !names.isRecorded(place)).ifPresent(unrecorded::add);
        return resolved;
    }

    /** Whether a row's onset or kind is other than the finding's, by more than a spreadsheet's rounding. */
    static boolean differs(TextTable.Row row, Finding finding) {
        double onset = row.text("onset").map(Numbers::parse).orElse(Double.NaN);
        return Math.abs(onset - finding.span().startSeconds()) > ROUNDING_SECONDS
                || row.word("trial_type")
                        .filter(word -> !word.equals(finding.kind().word()))
                        .isPresent();
    }

    Changes noted(Changes changes) {
        return changes.naming("Marks name electrodes that this recording lacks", unrecorded);
    }
}
