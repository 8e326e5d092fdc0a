package org.nasion.analysis.change.common;

import java.util.List;
import org.nasion.analysis.change.ChangeEvidence;
import org.nasion.analysis.change.ChangeType;
import org.nasion.signal.Rows;

/** What changed, where, and from what to what. */
public record ChangeDescription(ChangeType type, List<String> sensors, boolean widespread, ChangeEvidence evidence) {

    private static final double WIDESPREAD_SHARE = 0.75;
    private static final int NAMED_SENSORS = 4;
    private static final double OUTLIER_FACTOR = 2.5;

    /** Takes the spectra of the chosen rows in the four seconds on each side of a whole second. */
    public static ChangeDescription measure(
            ChangeRows rows,
            int[] chosen,
            int border,
            ChangeType type,
            List<String> sensors,
            double nmed,
            double pmev) {
        boolean widespread = sensors.size() > NAMED_SENSORS
                && sensors.size() >= WIDESPREAD_SHARE * rows.scalp().sensors().size();
        return new ChangeDescription(
                type,
                sensors,
                widespread,
                new ChangeEvidence(nmed, pmev, spectrum(rows, chosen, border, -1), spectrum(rows, chosen, border, 1)));
    }

    /** The mean of a side's windows, less any that a blink or the like makes far larger than the others. */
    private static float[] spectrum(ChangeRows rows, int[] chosen, int border, int side) {
        float[][] windows = new float[ChangeRows.SIDE][ChangeEvidence.BINS];
        for (int nth = 0; nth < windows.length; nth++) {
            for (int row : chosen) {
                Rows.addScaled(
                        windows[nth],
                        rows.power()[row][ChangeRows.windowOf(border, side, nth, rows.windows())],
                        1f / (float) chosen.length);
            }
        }
        double[] sizes = new double[windows.length];
        double least = Double.POSITIVE_INFINITY;
        for (int nth = 0; nth < sizes.length; nth++) {
            sizes[nth] = ChangeEvidence.rootMeanSquare(windows[nth]);
            least = Math.min(least, sizes[nth]);
        }
        float[] mean = new float[ChangeEvidence.BINS];
        int usual = 0;
        for (int nth = 0; nth < sizes.length; nth++) {
            if (sizes[nth] <= OUTLIER_FACTOR * least) {
                Rows.addScaled(mean, windows[nth], 1);
                usual++;
            }
        }
        Rows.scale(mean, 1f / (float) Math.max(1, usual));
        return mean;
    }

    String text() {
        String where = widespread
                ? "widespread"
                : "at " + String.join(", ", sensors.subList(0, Math.min(NAMED_SENSORS, sensors.size())))
                        + (sensors.size() > NAMED_SENSORS ? " and " + (sensors.size() - NAMED_SENSORS) + " more" : "");
        String size = "from " + Math.round(evidence.microvoltsBefore()) + " to "
                + Math.round(evidence.microvoltsAfter()) + " µV RMS";
        return switch (type) {
            case AMPLITUDE -> "Amplitude " + size + ", " + where;
            case FREQUENCY -> rhythm() + ", " + where;
            case BOTH -> rhythm() + ", amplitude " + size + ", " + where;
        };
    }

    /** The frequencies are multiples of a half, and so print with one decimal. */
    private String rhythm() {
        double before = evidence.hertzBefore(), after = evidence.hertzAfter();
        if (Math.abs(after - before) > 1) {
            return "Main frequency from " + before + " to " + after + " Hz";
        }
        double changed = evidence.mostChangedHertz();
        return Math.abs(changed) + " Hz activity " + (changed > 0 ? "rises" : "falls");
    }
}
