package org.nasion.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.nasion.report.PosteriorRhythm.Measured;
import org.nasion.report.PosteriorRhythm.Result;
import org.nasion.report.PosteriorRhythm.Side;
import org.nasion.report.PosteriorRhythm.Unmeasured;

/** Puts a measured posterior rhythm into words. */
final class RhythmWording {
    private RhythmWording() {}

    /** Calls a side lower from half the other's amplitude, and slower from 1 Hz. */
    static String describe(Result result) {
        if (!(result instanceof Measured measured)) {
            return "The posterior rhythm was not measured: " + ((Unmeasured) result).reason() + ".";
        }
        Side left = measured.left();
        Side right = measured.right();
        if (!left.present() && !right.present()) {
            return "No clear posterior rhythm between 6 and 13 Hz was measured on " + left.row() + " or " + right.row()
                    + ".";
        }
        if (measured.central()) {
            return String.format(
                    Locale.ROOT,
                    "No posterior rhythm was found. The peak at %.1f Hz is no larger at the back than at the vertex, as in sleep.",
                    (left.present() ? left : right).frequencyHz());
        }
        return "Posterior rhythm: left " + describe(left) + ", right " + describe(right) + "; " + symmetry(left, right)
                + ".";
    }

    private static String describe(Side side) {
        return (side.present() ? String.format(Locale.ROOT, "%.1f Hz", side.frequencyHz()) : "no clear peak") + ", "
                + Math.round(side.microvolts()) + " µV (" + side.row() + ")";
    }

    private static String symmetry(Side left, Side right) {
        List<String> differences = new ArrayList<>();
        double ratio =
                Math.min(left.microvolts(), right.microvolts()) / Math.max(left.microvolts(), right.microvolts());
        if (ratio <= 0.5) {
            differences.add(Math.round(100 * (1 - ratio)) + "% lower on the "
                    + (left.microvolts() < right.microvolts() ? "left" : "right"));
        }
        double slowerHz = Math.abs(left.frequencyHz() - right.frequencyHz());
        if (slowerHz >= 1) {
            differences.add(String.format(
                    Locale.ROOT,
                    "%.1f Hz slower on the %s",
                    slowerHz,
                    left.frequencyHz() < right.frequencyHz() ? "left" : "right"));
        }
        if (differences.isEmpty()) {
            return left.present() && right.present() ? "symmetric" : "symmetry uncertain";
        }
        return "asymmetric, " + String.join(" and ", differences);
    }
}
