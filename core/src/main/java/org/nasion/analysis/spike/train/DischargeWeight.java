package org.nasion.analysis.spike.train;

import org.nasion.mark.Finding;

/** How much a discharge counts in training against a wave that is none. Where the two overlap, this sets how readily a mark is made. */
final class DischargeWeight {
    /** Most real discharges have these shapes, so a faint one deserves more belief than a faint wave of another. */
    private static final double NAMED_SHAPE = 2.5;

    private static final double TEXTBOOK = 1.5;

    /** Beyond this many in a stretch, a patient's further discharges teach little. */
    private static final double MOST_DISCHARGES = 20;

    private static final double BUSY_EXPONENT = 0.75;

    /** A headset or a reduced montage shows a field in part, so artifacts pass for one more easily, and a mark needs more evidence. */
    private static final double FEW_ELECTRODES = 0.45;

    private static final int LEAST_FOR_A_FIELD = 5;
    private static final int LEAST_FOR_A_WHOLE_FIELD = 15;

    /** At 7 µV/mm a wave of under 25 µV is hard to see, and is mostly a machine's or a benign one. */
    private static final double UNSEEN_MICROVOLTS = 10;

    private static final double PLAIN_MICROVOLTS = 25;
    private static final double LEAST_FOR_SIZE = 0.05;

    private DischargeWeight() {}

    /** {@code inStretch} counts the discharges found in the same stretch. */
    static double of(Finding discharge, double microvolts, int inStretch, int sensors) {
        double shape =
                switch (discharge.subtype()) {
                    case "", RealComplex.COMPLEX -> 1;
                    case VariedShapes.TEXTBOOK -> TEXTBOOK;
                    default -> NAMED_SHAPE;
                };
        double size = (microvolts - UNSEEN_MICROVOLTS) / (PLAIN_MICROVOLTS - UNSEEN_MICROVOLTS);
        return shape
                * StrictMath.pow(Math.min(1, MOST_DISCHARGES / inStretch), BUSY_EXPONENT)
                * Math.max(LEAST_FOR_SIZE, Math.min(1, size))
                * (sensors >= LEAST_FOR_A_FIELD && sensors < LEAST_FOR_A_WHOLE_FIELD ? FEW_ELECTRODES : 1);
    }
}
