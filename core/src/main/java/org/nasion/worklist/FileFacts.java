package org.nasion.worklist;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.Comparator;
import java.util.Locale;
import org.nasion.recording.RecordingInfo;

/**
 * What a recording's file said when it was last looked at. Unknown text is empty.
 *
 * @param dataFile the largest of its files, which is the one that grows
 * @param problem why the file could not be read this time; the rest is then from before
 */
public record FileFacts(
        String patient,
        String patientId,
        String start,
        long durationMicros,
        String dataFile,
        long bytes,
        long modifiedMillis,
        String problem) {
    static final FileFacts UNKNOWN = new FileFacts("", "", "", 0, "", 0, 0, "");

    private static final DateTimeFormatter START = new DateTimeFormatterBuilder()
            .appendPattern("uuuu-MM-dd'T'HH:mm:ss")
            .appendFraction(ChronoField.MICRO_OF_SECOND, 0, 6, true)
            .toFormatter(Locale.ROOT);

    /** An older file is taken to be finished, so that a long list does not keep a network drive busy. */
    private static final Duration WATCHED = Duration.ofDays(2);

    static FileFacts of(RecordingInfo info) {
        File data = info.files().stream()
                .map(Path::toFile)
                .max(Comparator.comparingLong(File::length))
                .orElseThrow();
        return new FileFacts(
                info.patient().name(),
                info.patient().id(),
                info.start() == null ? "" : START.format(info.start()),
                info.durationMicros(),
                data.getPath(),
                data.length(),
                data.lastModified(),
                "");
    }

    FileFacts unreadable(String why) {
        File data = new File(dataFile);
        return new FileFacts(
                patient,
                patientId,
                start,
                durationMicros,
                dataFile,
                data.length(),
                data.exists() ? data.lastModified() : modifiedMillis,
                why);
    }

    FileFacts lasting(long micros) {
        return new FileFacts(patient, patientId, start, micros, dataFile, bytes, modifiedMillis, problem);
    }

    boolean changedOnDisk() {
        if (!writtenWithin(WATCHED)) {
            return false;
        }
        File data = new File(dataFile);
        return data.length() != bytes || (bytes > 0 && data.lastModified() != modifiedMillis);
    }

    boolean writtenWithin(Duration time) {
        return System.currentTimeMillis() - modifiedMillis < time.toMillis();
    }
}
