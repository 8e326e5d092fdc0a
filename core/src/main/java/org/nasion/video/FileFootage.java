package org.nasion.video;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.recording.Times;
import org.nasion.video.ffmpeg.FrameReader;
import org.nasion.video.ffmpeg.Picture;

/** Several video files as one timeline. Only the file being watched is open, so a week of them costs nothing. */
public final class FileFootage implements Footage {
    private final List<Video> latestFirst;
    private @Nullable Open open;

    private record Open(Video video, long bytes, FrameReader frames) {}

    public FileFootage(List<Video> videos) {
        latestFirst = videos.stream()
                .sorted(Comparator.comparingLong(Video::startMicros).reversed())
                .toList();
    }

    /** Where videos overlap, the one that began last shows. One camera's files, named by their times, follow each other. */
    @Override
    public View at(long micros, int mostWidth) {
        View best = View.NOTHING;
        boolean cameraAsked = false;
        for (Video video : latestFirst) {
            boolean timed = VideoNames.isTimed(video.file());
            if (video.startMicros() <= micros && !(timed && cameraAsked)) {
                cameraAsked |= timed;
                View view = viewOf(video, micros, mostWidth);
                if (view.picture() != null) {
                    return view;
                }
                best = best.video() == null ? view : best;
            }
        }
        return best;
    }

    private View viewOf(Video video, long micros, int mostWidth) {
        long into = micros - video.startMicros();
        try {
            FrameReader frames = framesOf(video, false);
            Optional<Picture> picture = frames.at(into, mostWidth);
            if (picture.isEmpty()) {
                frames = framesOf(video, true);
                picture = frames.at(into, mostWidth);
            }
            if (picture.isPresent()) {
                return new View(
                        picture.get().shifted(video.startMicros()),
                        video,
                        frames.metDamage() ? video.name() + " is damaged here, so this picture may be wrong." : "");
            }
            if (frames.statedMicros() == 0) {
                return new View(null, video, video.name() + " ends before this moment. It may be still being written.");
            }
            return into < frames.statedMicros() - Times.SECOND
                    ? new View(null, video, video.name() + " is damaged or cut short here.")
                    : View.NOTHING;
        } catch (ProblemException problem) {
            close();
            return new View(null, video, String.valueOf(problem.getMessage()));
        }
    }

    private FrameReader framesOf(Video video, boolean anewIfGrown) {
        Open now = open;
        if (now == null
                || !now.video().equals(video)
                || (anewIfGrown && now.bytes() != video.file().toFile().length())) {
            close();
            now = new Open(video, video.file().toFile().length(), FrameReader.open(video.file()));
            open = now;
        }
        return now.frames();
    }

    @Override
    public void close() {
        if (open != null) {
            open.frames().close();
            open = null;
        }
    }
}
