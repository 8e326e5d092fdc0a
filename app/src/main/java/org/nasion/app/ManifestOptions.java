package org.nasion.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Manifests;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options of the commands that read labelled recordings. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ManifestOptions {
    @Option(
            names = "--manifest",
            required = true,
            paramLabel = "M.tsv",
            description = "A table with the columns path, subject, and label or events.")
    Path manifest;

    @CommandLine.Mixin
    RecordingOptions recording;

    List<LabelledRecording> read(PrintWriter notices) {
        return Manifests.read(
                manifest,
                recording.options(),
                file -> Workspaces.storedOptions(file, notices),
                file -> Workspaces.storedBadElectrodes(file, notices),
                notices::println);
    }
}
