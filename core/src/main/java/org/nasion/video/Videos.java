package org.nasion.video;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.recording.RecordingInfo;
import org.nasion.review.Documents;
import org.nasion.study.Study;
import org.nasion.video.ffmpeg.FrameReader;

/**
 * A study's videos: those beside the recording, and those that were attached, moved or detached. The latter are documents of
 * the review, so they travel in its review file, except a de-identified one. These calls use the disk.
 */
public final class Videos {
    /** A document a video, named after the file. Its lines are the start in microseconds, or "detached", and the path. */
    private static final String PREFIX = "video/1/";

    private static final String DETACHED = "detached";

    private final Study study;

    public Videos(Study study) {
        this.study = study;
    }

    /** In order of start. One whose file is gone is still listed. */
    public List<Video> list() {
        Map<String, Video> byName = new TreeMap<>();
        study.file()
                .ifPresent(file -> VideoNames.beside(file, info()).forEach(video -> byName.put(video.name(), video)));
        for (String document : documents().names(PREFIX)) {
            String name = document.substring(PREFIX.length());
            String[] lines = documents().read(document).orElse("").split("\n", 2);
            byName.remove(name);
            if (lines.length == 2 && lines[0].matches("-?\\d{1,16}")) {
                locate(name, lines[1]).ifPresent(file -> byName.put(name, new Video(file, Long.parseLong(lines[0]))));
            }
        }
        return byName.values().stream()
                .sorted(Comparator.comparingLong(Video::startMicros))
                .toList();
    }

    /** Another computer may know the folder by another path, so a video is also looked for beside the recording. */
    private Optional<Path> locate(String name, String stored) {
        List<Path> places = Stream.of(stored, name).flatMap(this::resolved).toList();
        return places.stream()
                .filter(Files::isRegularFile)
                .findFirst()
                .or(() -> places.stream().findFirst());
    }

    private Stream<Path> resolved(String path) {
        try {
            return Stream.of(folder().resolve(path).normalize());
        } catch (InvalidPathException ofAnotherSystem) {
            return Stream.empty();
        }
    }

    /**
     * Attaches files, all or none. One is placed by the time in its name if that fits the recording. The others follow each
     * other in order of name, from the recording's start.
     */
    public List<Video> attach(List<Path> files) {
        List<Video> placed = new ArrayList<>();
        long next = 0;
        for (Path file : files.stream().sorted().toList()) {
            long length = lengthMicros(file);
            Optional<Long> named = VideoNames.startByName(file, info())
                    .filter(start -> start + length > 0 && start < info().durationMicros());
            placed.add(new Video(file, named.orElse(next)));
            next += named.isPresent() ? 0 : length;
        }
        placed.forEach(this::refuseNamesake);
        placed.forEach(this::store);
        return placed;
    }

    /** Attaches a video with its first frame at that time, or moves one that is there. */
    public void place(Video video) {
        lengthMicros(video.file());
        refuseNamesake(video);
        store(video);
    }

    private void refuseNamesake(Video video) {
        for (Video other : list()) {
            if (other.name().equals(video.name())
                    && Files.exists(other.file())
                    && !other.file().equals(video.file().toAbsolutePath().normalize())) {
                throw new ProblemException(
                        video.file(),
                        "another video of this name is attached (" + other.file()
                                + "); rename one, or detach that one");
            }
        }
    }

    /** Moves a video in time. Those that were placed by their names share one camera's clock, and move together. */
    public void shift(Video video, long micros) {
        list().stream()
                .filter(other -> other.name().equals(video.name())
                        || (VideoNames.isTimed(video.file()) && VideoNames.isTimed(other.file())))
                .forEach(other -> store(new Video(other.file(), other.startMicros() + micros)));
    }

    /** The file itself is left alone. */
    public void detach(Path file) {
        String name = String.valueOf(file.getFileName());
        if (list().stream().noneMatch(video -> video.name().equals(name))) {
            throw new ProblemException(file, "this is not one of the recording's videos");
        }
        documents().write(PREFIX + name, DETACHED);
    }

    /** As its header states it; 0 when it does not. Throws a {@link ProblemException} for a file that cannot be played. */
    public static long lengthMicros(Path file) {
        try (FrameReader frames = FrameReader.open(file)) {
            return frames.statedMicros();
        }
    }

    private void store(Video video) {
        Path file = video.file().toAbsolutePath().normalize();
        String path = file.startsWith(folder()) && study.file().isPresent()
                ? folder().relativize(file).toString().replace(File.separatorChar, '/')
                : file.toString();
        documents().write(PREFIX + video.name(), video.startMicros() + "\n" + path);
    }

    private Path folder() {
        return study.file()
                .map(file -> file.toAbsolutePath().normalize().getParent())
                .orElse(study.workspace().folder());
    }

    private RecordingInfo info() {
        return study.recording().info();
    }

    private Documents documents() {
        return study.review().documents();
    }
}
