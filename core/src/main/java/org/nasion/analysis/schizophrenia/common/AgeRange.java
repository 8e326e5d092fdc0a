package org.nasion.analysis.schizophrenia.common;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.nasion.recording.RecordingInfo;

/** The ages, in whole years and both included, for which a model answers. */
public record AgeRange(int youngest, int oldest) {
    public static final int UNKNOWN = -1;
    public static final AgeRange ANY = new AgeRange(0, 150);

    /** At the recording's start; unknown without both dates, or when they make no sense together. */
    public static int yearsIn(RecordingInfo info) {
        LocalDate born = info.patient().birthDate();
        LocalDateTime start = info.start();
        return born == null || start == null || born.isAfter(start.toLocalDate())
                ? UNKNOWN
                : (int) ChronoUnit.YEARS.between(born, start.toLocalDate());
    }

    public Optional<String> objection(int years) {
        return years == UNKNOWN || (years >= youngest && years <= oldest)
                ? Optional.empty()
                : Optional.of("the patient's age lies outside the " + youngest + " to " + oldest
                        + " years that the model was trained for");
    }
}
