package org.nasion.app;

import java.io.IOException;
import java.nio.file.Path;
import org.nasion.format.Recordings;
import org.nasion.recording.Recording;
import org.nasion.study.StoredOptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nasion info}. It follows the settings stored for a recording, and stores none. */
@Command(
        name = "info",
        description = "Describes a recording: its channels, annotations, and whatever was repaired or assumed.")
@SuppressWarnings("NullAway.Init") // picocli sets the required field
final class InfoCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The recording, or any file of its set.")
    private Path file;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @CommandLine.Mixin
    private RecordingOptions recordingOptions = new RecordingOptions();

    @Override
    public Integer call() throws IOException {
        try (Recording recording = Recordings.open(
                file, StoredOptions.over(recordingOptions.options(), Workspaces.storedOptions(file, err()), file))) {
            InfoReport report = new InfoReport(recording);
            out().println(json ? report.json() : report.text());
        }
        return 0;
    }
}
