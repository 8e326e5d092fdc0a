package org.nasion.report.hospital;

import java.util.Locale;
import java.util.stream.Stream;
import org.nasion.recording.Patient;

/** A patient's sex in the codes of the two standards. Files and people write it as free text. */
enum Sex {
    MALE("M"),
    FEMALE("F"),
    OTHER("O"),
    UNKNOWN("");

    private final String dicomCode;

    Sex(String dicomCode) {
        this.dicomCode = dicomCode;
    }

    static Sex of(Patient patient) {
        String text = patient.sex().strip();
        return Stream.of(values())
                .filter(sex -> text.equalsIgnoreCase(sex.dicomCode) || text.equalsIgnoreCase(sex.name()))
                .findFirst()
                .orElse(UNKNOWN);
    }

    String dicomCode() {
        return dicomCode;
    }

    String fhirCode() {
        return name().toLowerCase(Locale.ROOT);
    }
}
