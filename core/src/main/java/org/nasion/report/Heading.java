package org.nasion.report;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.nasion.recording.Patient;

/**
 * Whose recording a printed page shows.
 *
 * @param start the clock time of the first sample; null when unknown or removed
 */
public record Heading(
        Department department,
        Patient patient,
        String fileName,
        @Nullable LocalDateTime start,
        boolean simulated,
        boolean deidentified) {

    /** Without the patient but for the sex, and without the file's name, the date and the department. */
    public Heading withoutIdentity() {
        return new Heading(
                new Department("", "", department.paper()),
                new Patient("", "", patient.sex(), null),
                "",
                null,
                simulated,
                true);
    }
}
