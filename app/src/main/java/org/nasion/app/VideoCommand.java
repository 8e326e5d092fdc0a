package org.nasion.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.format.source.Limits;
import org.nasion.recording.Times;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.video.Video;
import org.nasion.video.Videos;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nasion video}. */
@Command(name = "video", description = "Lists a recording's videos, or attaches one.")
@SuppressWarnings("NullAway.Init") // picocli sets the required fields
final class VideoCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The recording.")
    private Path file;

    @Option(names = "--add", paramLabel = "PATH", description = "Attaches this video, or moves it if it is there.")
    private @Nullable Path added;

    @Option(
            names = "--offset",
            paramLabel = "SECONDS",
            description =
                    "With --add: the time of its first frame, from the first sample. Default: the time in its name, or 0.")
    private @Nullable Double offsetSeconds;

    @Option(names = "--remove", paramLabel = "PATH", description = "Detaches this video. The file stays.")
    private @Nullable Path removed;

    @CommandLine.Mixin
    private RecordingOptions recordingOptions = new RecordingOptions();

    @Override
    public Integer call() {
        if (offsetSeconds != null && (added == null || !(Math.abs(offsetSeconds) <= Limits.SECONDS))) {
            throw wrongUsage("--offset takes a number of seconds, and goes with --add");
        }
        try (Workspace workspace = Workspaces.open(err());
                Study study = Workspaces.study(workspace, file, recordingOptions.options(), err())) {
            Videos videos = new Videos(study);
            if (removed != null) {
                videos.detach(removed);
            }
            if (added != null && offsetSeconds != null) {
                videos.place(new Video(added, Times.micros(offsetSeconds)));
            } else if (added != null) {
                videos.attach(List.of(added));
            }
            out().println("path\toffset\tduration");
            List<Video> listed = videos.list();
            listed.forEach(video ->
                    out().println(video.file() + "\t" + seconds(video.startMicros()) + "\t" + lengthOf(video)));
            if (listed.isEmpty()) {
                err().println(file + " has no video.");
            }
        }
        return 0;
    }

    private String lengthOf(Video video) {
        try {
            long micros = Videos.lengthMicros(video.file());
            return micros > 0 ? seconds(micros) : "n/a";
        } catch (ProblemException problem) {
            err().println(problem.getMessage());
            return "n/a";
        }
    }

    private static String seconds(long micros) {
        return String.format(Locale.ROOT, "%.3f", Times.seconds(micros));
    }
}
