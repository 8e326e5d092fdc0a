package org.nasion.analysis.seizure.describe;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;

/** A seizure in a reader's words: "Rhythmic 6 Hz slowing to 3 Hz, right temporal, spreading, 93 s". */
public final class SeizureWords {
    private static final double LEAST_CHANGE_HZ = 0.75;
    private static final double LEAST_CHANGE_RATIO = 1.15;
    private static final int MINUTES_FROM_SECONDS = 300;

    private SeizureWords() {}

    /** For a proposed, corrected or added mark alike; empty when it has not been measured. */
    public static Optional<String> of(Mark mark) {
        return Course.in(mark.evidence()).map(course -> of(course, mark.finding()));
    }

    public static String of(Course course, Finding finding) {
        String place = place(course);
        return Stream.of(
                        rhythm(course),
                        place.isEmpty()
                                        && !course.hertz().isEmpty()
                                        && !finding.channels().isEmpty()
                                ? "on " + finding.channels().get(0)
                                : place,
                        course.spreading() ? "spreading" : "",
                        duration(finding.span().durationSeconds()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** Such as "right temporal" or "generalised"; empty when the place is unknown. */
    public static String place(Course course) {
        return (course.side().word() + " " + course.region().word()).strip();
    }

    static boolean differ(double firstHz, double secondHz) {
        double low = Math.min(firstHz, secondHz);
        return Math.abs(firstHz - secondHz) >= Math.max(LEAST_CHANGE_HZ, (LEAST_CHANGE_RATIO - 1) * low);
    }

    /** Such as "Rhythmic 6 Hz slowing to 3 Hz". */
    public static String rhythm(Course course) {
        List<Double> hertz = course.hertz();
        if (hertz.isEmpty()) {
            return "No clear rhythm";
        }
        StringBuilder words = new StringBuilder("Rhythmic " + rounded(hertz.get(0)));
        for (int i = 1; i < hertz.size(); i++) {
            words.append(i > 1 ? ", then" : "")
                    .append(hertz.get(i) < hertz.get(i - 1) ? " slowing to " : " quickening to ")
                    .append(rounded(hertz.get(i)));
        }
        return words.toString();
    }

    /** To half a hertz in the delta and theta bands, and to a whole one above. */
    private static String rounded(double hertz) {
        double shown = hertz < 8 ? Math.rint(2 * hertz) / 2 : Math.rint(hertz);
        return String.format(Locale.ROOT, shown == Math.rint(shown) ? "%.0f Hz" : "%.1f Hz", shown);
    }

    private static String duration(double seconds) {
        if (seconds < 0.5) {
            return "";
        }
        return seconds < MINUTES_FROM_SECONDS ? Math.round(seconds) + " s" : (int) (seconds / 60) + " min";
    }
}
