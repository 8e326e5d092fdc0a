package org.nasion.analysis.schizophrenia;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.nasion.recording.RecordingInfo;

/** The ages, in whole years and both included, for which a model answers. */
record Ages(int youngest, int oldest) {
    static final int UNKNOWN = -1;
    static final Ages ANY = new Ages(0, 150);

    /** At the recording's start; unknown without both dates, or when they make no sense together. */
    static int yearsIn(RecordingInfo info) {
        LocalDate born = info.patient().birthDate();
        LocalDateTime start = info.start();
        return born == null || start == null || born.isAfter(start.toLocalDate())
                ? UNKNOWN
                : (int) ChronoUnit.YEARS.between(born, start.toLocalDate());
    }

    /** From a year below the youngest to a year above the oldest; any age when most ages are unknown. */
    static Ages of(List<Case> cases) {
        IntSummaryStatistics known = cases.stream()
                .mapToInt(one -> one.minute().ageYears())
                .filter(years -> years != UNKNOWN)
                .summaryStatistics();
        return 2 * known.getCount() <= cases.size()
                ? ANY
                : new Ages(Math.max(0, known.getMin() - 1), known.getMax() + 1);
    }

    Optional<String> objection(int years) {
        return years == UNKNOWN || (years >= youngest && years <= oldest)
                ? Optional.empty()
                : Optional.of("the patient's age lies outside the " + youngest + " to " + oldest
                        + " years that the model was trained for");
    }
}
