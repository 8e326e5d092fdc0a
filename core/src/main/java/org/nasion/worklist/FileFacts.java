package org.nasion.worklist;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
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
        String born,
        String start,
        long durationMicros,
        String dataFile,
        long bytes,
        long modifiedMillis,
        String problem) {
    static final FileFacts UNKNOWN = new FileFacts("", "", "", "", 0, "", 0, 0, "");

    private static final DateTimeFormatter START = new DateTimeFormatterBuilder()
            .appendPattern("uuuu-MM-dd'T'HH:mm:ss")
            .appendFraction(ChronoField.MICRO_OF_SECOND, 0, 6, true)
            .toFormatter(Locale.ROOT);

    /** An older file is taken to be finished, so that a long list does not keep a network drive busy. */
    private static final Duration WATCHED = Duration.ofDays(2);

    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?i)[\\s0x?_-]*|(anonym|de-?identified|unknown|simulated|no.?name).*|anon|none|n/?a|patient|test");

    static FileFacts of(RecordingInfo info) {
        File data = info.files().stream()
                .map(Path::toFile)
                .max(Comparator.comparingLong(File::length))
                .orElseThrow();
        return new FileFacts(
                info.patient().name(),
                info.patient().id(),
                Objects.toString(info.patient().birthDate(), ""),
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
                born,
                start,
                durationMicros,
                dataFile,
                data.length(),
                data.exists() ? data.lastModified() : modifiedMillis,
                why);
    }

    /**
     * By ID, unless the birth dates differ or, with no birth date to compare, the names do. With no ID on one side, by name
     * and birth date together. An anonymiser's placeholder matches nobody.
     */
    boolean isOfSamePatient(FileFacts other) {
        boolean bothBorn = !born.isEmpty() && !other.born.isEmpty();
        boolean bothNamed = !PLACEHOLDER.matcher(patient).matches()
                && !PLACEHOLDER.matcher(other.patient).matches();
        boolean sameName = bothNamed && nameParts().equals(other.nameParts());
        if (bothBorn && !born.equals(other.born)) {
            return false;
        }
        if (PLACEHOLDER.matcher(patientId).matches()
                || PLACEHOLDER.matcher(other.patientId).matches()) {
            return bothBorn && sameName;
        }
        return patientId.equalsIgnoreCase(other.patientId) && (bothBorn || sameName || !bothNamed);
    }

    /** The same for one patient's files; empty when the file does not say whose it is. */
    String patientKey() {
        boolean known = !PLACEHOLDER.matcher(patientId).matches()
                || !PLACEHOLDER.matcher(patient).matches();
        return known ? StudyRow.folded(String.join("|", patientId, patient, born)) : "";
    }

    private Set<String> nameParts() {
        return Set.copyOf(List.of(StudyRow.folded(patient).split("[\\s,_^]+", -1)));
    }

    /** The start to the minute, for people. */
    public String day() {
        return start.replaceFirst("T(\\d\\d:\\d\\d).*", " $1");
    }

    FileFacts lasting(long micros) {
        return new FileFacts(patient, patientId, born, start, micros, dataFile, bytes, modifiedMillis, problem);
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
