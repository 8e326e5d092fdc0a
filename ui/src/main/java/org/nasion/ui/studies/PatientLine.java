package org.nasion.ui.studies;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.recording.Patient;
import org.nasion.recording.RecordingInfo;
import org.nasion.ui.Messages;

/** The patient's name, age and ID, as the file gives them. */
public final class PatientLine {
    private static final Messages TEXT = WorklistViewModel.TEXT;

    private PatientLine() {}

    public static String of(RecordingInfo info, boolean hidden) {
        Patient patient = info.patient();
        String line = Stream.of(
                        patient.name(),
                        age(patient.birthDate(), info.start()),
                        patient.id().isEmpty() ? "" : TEXT.get("patient.id", patient.id()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        return hidden ? TEXT.get("patient.hidden") : line.isEmpty() ? TEXT.get("patient.none") : line;
    }

    /** On the day of the recording. An infant's EEG is read against its age in months or days. */
    private static String age(@Nullable LocalDate born, @Nullable LocalDateTime start) {
        if (born == null || start == null || born.isAfter(start.toLocalDate())) {
            return "";
        }
        Period age = Period.between(born, start.toLocalDate());
        return age.getYears() >= 2
                ? TEXT.get("patient.years", age.getYears())
                : age.toTotalMonths() >= 2
                        ? TEXT.get("patient.months", age.toTotalMonths())
                        : TEXT.get("patient.days", ChronoUnit.DAYS.between(born, start.toLocalDate()));
    }
}
