package org.nasion.format.edf;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nasion.format.source.Dates;
import org.nasion.format.source.Numbers;
import org.nasion.recording.Patient;

/** What an EDF header says of who was recorded, and when. */
final class Identification {
    /** In the recording field of a file that holds simulated signal. */
    static final String SIMULATED = "Nasion_simulated";
    /** In the recording field when the start in the header stands for an unknown one. */
    static final String START_UNKNOWN = "start_unknown";
    /** In the recording field of a file whose artifacts were reduced. */
    static final String PROCESSED = "processed_artifacts_reduced";
    /** The date of anonymised files. */
    static final LocalDate FIRST_DAY = LocalDate.of(1985, 1, 1);

    private Identification() {}

    static Patient patient(EdfHeader header) {
        String[] fields = header.patient().split(" +", -1);
        boolean structured = fields.length >= 4
                && fields[1].matches("(?i)[FMX]")
                && (fields[2].equals("X")
                        || Dates.spelled(fields[2]).isPresent()
                        || header.format().contains("+"));
        if (!structured) {
            return new Patient(subfield(header.patient()), "", "", null);
        }
        return new Patient(
                fields[0].equals("X") ? "" : fields[0],
                subfield(fields[3]),
                subfield(fields[1].toUpperCase(Locale.ROOT)),
                Dates.spelled(fields[2]).orElse(null));
    }

    /** The start to the second; null, with a notice, when the header gives no real one. */
    static @Nullable LocalDateTime start(EdfHeader header, List<String> notices) {
        if (header.recording().contains(START_UNKNOWN)) {
            return null;
        }
        Optional<LocalDate> date = date(header, notices);
        Optional<LocalTime> time = Dates.time(header.startTime());
        String written = Numbers.quoted(header.startDate() + " " + header.startTime());
        if (date.isEmpty() || time.isEmpty()) {
            notices.add("The start " + written + " is not a real date and time, so the start is unknown.");
            return null;
        }
        if (!(header.startDate() + header.startTime()).matches("(\\d\\d\\.\\d\\d\\.(\\d\\d|yy)){2}")) {
            notices.add("The start " + written + " is not written as dd.mm.yy hh.mm.ss; it is read in that order.");
        }
        return date.get().atTime(time.get());
    }

    private static Optional<LocalDate> date(EdfHeader header, List<String> notices) {
        Optional<LocalDate> brief = Dates.threeNumbers(header.startDate())
                .flatMap(parts -> Dates.date(Dates.fullYear(parts[2]), parts[1], parts[0]));
        String[] fields = header.recording().split(" +", -1);
        if (fields.length < 2 || !fields[0].equalsIgnoreCase("Startdate")) {
            return brief;
        }
        Optional<LocalDate> full = Dates.spelled(fields[1]);
        if (full.isEmpty()) {
            if (!fields[1].equals("X") && brief.isPresent()) {
                notices.add("The Startdate " + Numbers.quoted(fields[1])
                        + " is not a date; the header's other date is used.");
            } else if (brief.equals(Optional.of(FIRST_DAY))) {
                notices.add("The start date was removed from this file; 1 January 1985 stands in for it.");
            }
            return brief;
        }
        boolean agree = header.startDate().endsWith("yy")
                || brief.filter(day -> day.getYear() % 100 == full.get().getYear() % 100
                                && day.getMonth() == full.get().getMonth()
                                && day.getDayOfMonth() == full.get().getDayOfMonth())
                        .isPresent();
        if (!agree) {
            notices.add("The header's two start dates disagree (" + Numbers.quoted(header.startDate()) + " and "
                    + Numbers.quoted(fields[1]) + "); the second is used.");
        }
        return full;
    }

    private static String subfield(String text) {
        return text.equals("X") ? "" : text.replace('_', ' ');
    }
}
