package org.nasion.video;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.format.source.Companions;
import org.nasion.recording.Span;
import org.nasion.study.Study;
import org.nasion.video.ffmpeg.Cutter;

/** Writes the video of an exported clip beside it, under EDF+ names, so that it is found and placed when the clip is opened. */
public final class VideoClips {
    private VideoClips() {}

    /**
     * A video that cannot be copied earns a notice, and stops neither the others nor the export.
     *
     * @param stretches what was exported; empty for the whole recording
     * @return notices for the user
     */
    public static List<String> write(
            Study study, List<Span> stretches, Path clip, boolean deidentified, Progress progress) {
        List<Video> videos = new Videos(study).list();
        LocalDateTime start = study.recording().info().start();
        if (videos.isEmpty()) {
            return List.of();
        } else if (deidentified) {
            return List.of("The video is left out, since it shows the patient.");
        } else if (stretches.isEmpty()) {
            return List.of("The video is left out. It goes with clips, not with a whole recording.");
        } else if (start == null) {
            return List.of("The video is left out, since the recording has no clock time by which to place it.");
        }
        Set<String> notices = new LinkedHashSet<>();
        for (int i = 0; i < stretches.size(); i++) {
            Progress part = progress.part((double) i / stretches.size(), (i + 1.0) / stretches.size());
            for (Video video : videos) {
                Span within = new Span(
                        stretches.get(i).startMicros() - video.startMicros(),
                        stretches.get(i).endMicros() - video.startMicros());
                LongFunction<Path> naming = micros -> unlessASource(
                        clip.resolveSibling(VideoNames.timed(
                                Companions.stem(clip),
                                start.plus(video.startMicros() + micros, ChronoUnit.MICROS),
                                Companions.extension(video.file()))),
                        videos);
                try {
                    if (within.endMicros() > 0) {
                        Cutter.cut(video.file(), within, naming, part)
                                .ifPresent(file -> notices.add("Wrote the video " + file));
                    }
                } catch (ProblemException problem) {
                    notices.add("Video is left out: " + problem.getMessage());
                }
            }
        }
        return notices.isEmpty() ? List.of("There is no video of the exported time.") : List.copyOf(notices);
    }

    private static Path unlessASource(Path target, List<Video> videos) {
        if (videos.stream()
                .anyMatch(video -> video.file().equals(target.toAbsolutePath().normalize()))) {
            throw new ProblemException(target, "this is one of the recording's own videos, and is never written to");
        }
        return target;
    }
}
