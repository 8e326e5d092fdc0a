package org.nasion.study.identity;

import java.util.Objects;
import java.util.regex.Pattern;
import org.nasion.recording.Patient;
import org.nasion.recording.RecordingInfo;

/** Whom and when a file says it recorded, as text. */
record Header(String name, String id, String born, String start) {
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?iu)\\d|^\\P{L}*$|\\b(x+|anon\\w*|de-?id\\w*|pseudo\\w*|unknown|none|no ?name|n/?a|removed|redacted|hidden|doe"
                    + "|patient|subject|participant|case|teaching)\\b");

    static Header of(RecordingInfo info) {
        Patient patient = info.patient();
        return new Header(
                patient.name(),
                patient.id(),
                Objects.toString(patient.birthDate(), ""),
                Objects.toString(info.start(), ""));
    }

    /** With the name and ID alone. */
    Patient patient() {
        return new Patient(id, name, "", null);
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

    /** Whether a header that was noted after this one concerns this file's reader. An anonymised copy of it does not. */
    boolean isAffectedBy(Header later) {
        return !namesSamePatient(later)
                && ((name + id).isEmpty() || (later.hasName() && (!hasName() || !later.hidesPatientOf(this))));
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
