package org.nasion.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.format.Recordings;

/** The folders of public recordings that bundled models are built from, where they come with no manifest. */
@Deprecated
public final class PublicData {
    private PublicData() {}

    /** The files with that ending, in any letter case, in order of name. */
    public static List<Path> filesIn(Path folder, String ending) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new ProblemException(folder, e);
        }
    }

    /** Each EDF file of the folder as a subject of its own with the label "normal". */
    public static List<LabelledRecording> normal(Path folder) {
        return filesIn(folder, ".edf").stream()
                .map(file -> labelled(file, "normal"))
                .toList();
    }

    /** A file as a subject of its own, with the true events in a table. */
    public static LabelledRecording withEvents(Path file, Path events) {
        return new LabelledRecording(
                file.toString(),
                file.getFileName().toString(),
                "",
                TrueEvents.read(events, null, notice -> {}),
                () -> Recordings.open(file));
    }

    /** A file as a subject of its own. */
    public static LabelledRecording labelled(Path file, String label) {
        return new LabelledRecording(
                file.toString(), file.getFileName().toString(), label, List.of(), () -> Recordings.open(file));
    }
}
