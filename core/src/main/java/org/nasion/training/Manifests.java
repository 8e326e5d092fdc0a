package org.nasion.training;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nasion.base.Internal;
import org.nasion.base.ProblemException;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Once;
import org.nasion.format.text.TextTable;
import org.nasion.mark.Finding;
import org.nasion.recording.Recording;
import org.nasion.recording.Times;

/** Reads the list of labelled recordings that a model is trained or scored on. */
public final class Manifests {
    private static final List<String> COLUMNS = List.of("path", "subject", "label", "events");
    private static final List<String> LABELS = List.of("normal", "seizure", "schizophrenia", "spike");

    private Manifests() {}

    public static List<LabelledRecording> read(Path manifest) {
        return read(manifest, OpenOptions.NONE, notice -> {});
    }

    /** Checks every row and reads its events, but opens no recording. */
    public static List<LabelledRecording> read(Path manifest, OpenOptions options, Consumer<String> notices) {
        return read(manifest, options, file -> OpenOptions.NONE, notices);
    }

    /** The same, with each recording's stored options under the given ones. They are asked for when it is first opened. */
    public static List<LabelledRecording> read(
            Path manifest, OpenOptions options, Function<Path, OpenOptions> stored, Consumer<String> notices) {
        return read(manifest, options, stored, file -> Set.of(), notices);
    }

    /** The same, leaving out each recording's stored bad electrodes. */
    @Internal
    public static List<LabelledRecording> read(
            Path manifest,
            OpenOptions options,
            Function<Path, OpenOptions> stored,
            Function<Path, Set<String>> storedBad,
            Consumer<String> notices) {
        TextTable table = TextTable.read(manifest, COLUMNS, options.codePage()).require("path", "subject");
        table.notices().forEach(notice -> notices.accept(manifest + ": " + notice));
        if (table.rows().isEmpty()) {
            throw new ProblemException(manifest, "it lists no recording");
        }
        Map<Path, Integer> lineOfFile = new HashMap<>();
        Map<String, String> spellingOfSubject = new HashMap<>();
        List<LabelledRecording> recordings = new ArrayList<>();
        for (TextTable.Row row : table.rows()) {
            Path file = fileIn(row, "path", manifest);
            Integer earlier = lineOfFile.putIfAbsent(file.toAbsolutePath().normalize(), row.line());
            if (earlier != null) {
                throw row.problem(file + " is listed on line " + earlier + " too");
            }
            String spelling = row.requiredText("subject");
            String subject = spellingOfSubject.computeIfAbsent(spelling.toLowerCase(Locale.ROOT), key -> spelling);
            String label = labelIn(row);
            List<Finding> events = label.isEmpty()
                    ? TrueEvents.read(fileIn(row, "events", manifest), options.codePage(), notices)
                    : List.of();
            Supplier<OpenOptions> own = new Once<>(() -> options.over(stored.apply(file)));
            Supplier<Set<String>> bad = new Once<>(() -> {
                Set<String> names = storedBad.apply(file);
                if (!names.isEmpty()) {
                    notices.accept(file + ": the electrodes marked bad are left out ("
                            + String.join(", ", new TreeSet<>(names)) + ")");
                }
                return names;
            });
            recordings.add(new LabelledRecording(
                    row.requiredText("path"),
                    subject,
                    label,
                    events,
                    () -> checked(new WithBadElectrodes(Recordings.open(file, own.get()), bad.get()), events, row)));
        }
        return recordings;
    }

    /** Onsets in milliseconds or samples, or another recording's table, would teach and score nonsense. */
    private static Recording checked(Recording recording, List<Finding> events, TextTable.Row row) {
        long end = recording.info().durationMicros();
        long outside = events.stream()
                .filter(event -> event.span().startMicros() > end)
                .count();
        if (2 * outside > events.size()) {
            recording.close();
            throw row.problem(outside + " of the " + events.size() + " events begin after the recording ends at "
                    + Numbers.brief(Times.seconds(end)) + " s; onsets are in seconds");
        }
        return recording;
    }

    private static String labelIn(TextTable.Row row) {
        Optional<String> label = row.word("label");
        if (label.isPresent() == row.text("events").isPresent()) {
            throw row.problem("a row needs either a label or an events table, and not both");
        }
        if (label.isPresent() && !LABELS.contains(label.get())) {
            throw row.problem(
                    "the label \"" + row.requiredText("label") + "\" is not one of " + String.join(", ", LABELS));
        }
        return label.orElse("");
    }

    /** Relative to the manifest. A path written on Windows is understood elsewhere too. */
    private static Path fileIn(TextTable.Row row, String column, Path manifest) {
        String text = row.requiredText(column);
        try {
            return Stream.of(text, text.replace('\\', '/'))
                    .map(manifest::resolveSibling)
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElseThrow(() -> row.problem("there is no file " + manifest.resolveSibling(text)));
        } catch (InvalidPathException e) {
            throw row.problem(column + " is not a path that this system allows");
        }
    }
}
