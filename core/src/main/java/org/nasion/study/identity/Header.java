package org.nasion.study.identity;

import java.time.LocalDate;
import java.util.Objects;
import java.util.regex.Pattern;
import org.nasion.recording.Patient;
import org.nasion.recording.RecordingInfo;

/**
 * Whom and when a file says it recorded, as text. These stay in the workspace and never travel in review files.
 *
 * @param accepted whether a reader has been told of it and needs  no more telling
 * @param restored whether they also asked for the earlier name back
 */
record Header(String name, String id, String born, String start, boolean accepted, boolean restored) {
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?iu)\\d|^\\P{L}*$|\\b(x+|anon\\w*|de-?id\\w*|pseudo\\w*|unknown|none|no ?name|n/?a|removed|redacted|hidden|doe"
                    + "|patient|subject|participant|case|teaching)\\b");

    static Header of(RecordingInfo info) {
        Patient patient = info.patient();
        return new Header(
                patient.name(),
                patient.id(),
                Objects.toString(patient.birthDate(), ""),
                Objects.toString(info.start(), ""),
                false,
                false);
    }

    Header asAccepted(boolean withEarlierName) {
        return new Header(name, id, born, start, true, withEarlierName);
    }

    Patient patient() {
        return new Patient(id, name, "", born.isEmpty() ? null : LocalDate.parse(born));
    }

    boolean namesSamePatient(Header other) {
        return name.equalsIgnoreCase(other.name) && id.equalsIgnoreCase(other.id);
    }

    boolean startsWith(Header other) {
        return start.equals(other.start);
    }

    /** It errs towards yes, which costs the reader one question and leaks nothing. */
    boolean hidesPatientOf(Header earlier) {
        return !namesSamePatient(earlier)
                && !(earlier.name + earlier.id).isEmpty()
                && (!hasName() || (born.isEmpty() && !earlier.born.isEmpty()));
    }

    boolean namesAnotherThan(Header other) {
        return hasName() && other.hasName() && !namesSamePatient(other);
    }

    private boolean hasName() {
        return !PLACEHOLDER.matcher(name.replace('_', ' ')).find();
    }

    String inWords() {
        return name.isEmpty() && id.isEmpty()
                ? "no patient"
                : (name + (id.isEmpty() ? "" : " (ID " + id + ")")).strip();
    }
}
