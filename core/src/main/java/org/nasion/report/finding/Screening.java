package org.nasion.report.finding;

import java.util.List;
import java.util.Locale;
import org.nasion.mark.Mark;
import org.nasion.report.form.Text;

/** Tells what only a technician has confirmed from what a neurologist has. */
public final class Screening {
    /** Goes before the title of a lane, a page or a mark. */
    public static final String PREFIX = "Technician only: ";

    private Screening() {}

    public static boolean isScreenedOnly(Mark mark) {
        return mark.status().isConfirmed() && !mark.verdict().byNeurologist();
    }

    public static boolean isAll(List<Mark> marks) {
        return marks.stream().allMatch(Screening::isScreenedOnly);
    }

    public static Text title(Mark mark, Text title) {
        return isScreenedOnly(mark) ? Text.of(PREFIX).plus(title) : title;
    }

    /** A sentence to print beside the marks; empty when a neurologist has confirmed them all. */
    public static String caveat(List<Mark> marks) {
        long screened = marks.stream().filter(Screening::isScreenedOnly).count();
        if (screened == 0) {
            return "";
        }
        return screened == marks.size()
                ? "Confirmed by a technician only, not by a neurologist."
                : String.format(
                        Locale.ROOT, "%,d of its %,d marks confirmed by a technician only.", screened, marks.size());
    }
}
