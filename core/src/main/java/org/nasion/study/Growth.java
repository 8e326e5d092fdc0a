package org.nasion.study;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Times;

/** Notices that a recording's files are still being written. One thread at a time. */
final class Growth {
    /** The analyses follow in steps of this much signal, and once the writing has paused for {@link #PAUSE}. */
    private static final long STEP_MICROS = 10 * Times.SECOND;

    private static final Duration PAUSE = Duration.ofSeconds(3);

    /** Recorders write in bursts, so a file counts as being written for this long after it last grew. */
    private static final Duration LIVE = Duration.ofSeconds(30);

    private final List<Path> files;
    private List<Long> stamp = List.of();
    private volatile Instant lastGrown = Instant.EPOCH;
    private volatile long durationMicros;
    private volatile long dueMicros;

    Growth(RecordingInfo info) {
        files = info.files();
        durationMicros = info.durationMicros();
        dueMicros = durationMicros;
    }

    /** Whether a file's size or time differs from the last call's. At the first call that is not known, so it is true. */
    boolean filesChanged() {
        List<Long> before = stamp;
        stamp = files.stream()
                .map(Path::toFile)
                .flatMap(file -> Stream.of(file.length(), file.lastModified()))
                .toList();
        return !stamp.equals(before);
    }

    void reached(long micros) {
        durationMicros = micros;
        lastGrown = Instant.now();
    }

    boolean isLive() {
        return Instant.now().isBefore(lastGrown.plus(LIVE));
    }

    /** The length up to which the analyses should have come. */
    long dueMicros() {
        long now = durationMicros;
        if (now - dueMicros >= STEP_MICROS || Instant.now().isAfter(lastGrown.plus(PAUSE))) {
            dueMicros = now;
        }
        return dueMicros;
    }
}
