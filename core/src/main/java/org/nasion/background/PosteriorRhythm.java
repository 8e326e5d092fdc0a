package org.nasion.background;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.nasion.recording.Span;

/**
 * The resting rhythm at the back of the head, measured where it shows best.
 *
 * <p>Epochs are ranked by the share of the band in their posterior power, both sides together, and the best quarter is averaged
 * (Welch 1967). A rhythm is a peak that stands well above the power law through the rest of that spectrum (after Donoghue et al.
 * 2020, Nat. Neurosci. 23:1655). The alpha range and the slower one of young children are searched apart, since a ranking over
 * both would prefer an adult's drowsiest epochs.
 *
 * @param central whether the peak is no larger at the back than at the vertex
 */
record PosteriorRhythm(Side left, Side right, boolean central, Span page) {
    static final int LEAST_EPOCHS = 2;
    private static final int LEAST_AVERAGED = 8;
    private static final double LOWEST_HZ = 3.75;
    private static final double SLOW_BELOW_HZ = 7.5;
    private static final double HIGHEST_HZ = 13;
    private static final double HALF_WIDTH_HZ = 1.5;
    private static final double LEAST_PROMINENCE = 4;

    /** A posterior rhythm is larger at the back than at the vertex by at least this; sleep spindles are not. */
    private static final double LEAST_DOMINANCE = 1.25;

    /** A slow one must also be this much larger than in front, which drowsy theta and diffuse slowing are not. */
    private static final double LEAST_SLOW_DOMINANCE = 1.7;

    /** A slow rhythm is large. A smaller peak there is the theta of a normal adult with little alpha. */
    private static final double LEAST_SLOW_MICROVOLTS = 18;

    /** One side's peak: its frequency (NaN when there is none), and the peak-to-peak size of a sine of the same power. */
    record Side(String row, double frequencyHz, double microvolts) {
        boolean present() {
            return !Double.isNaN(frequencyHz);
        }
    }

    /** From epochs whose posterior rows are clean. The slow rhythm wins only when it is there for longer than a few bursts. */
    static PosteriorRhythm of(Head head, List<Epoch> epochs) {
        PosteriorRhythm alpha = in(head, epochs, SLOW_BELOW_HZ, HIGHEST_HZ);
        PosteriorRhythm slow = in(head, epochs, LOWEST_HZ, SLOW_BELOW_HZ);
        return slow.present()
                        && Math.min(slow.left.microvolts(), slow.right.microvolts()) >= LEAST_SLOW_MICROVOLTS
                        && (!alpha.present()
                                || Epoch.median(epochs, slow::microvoltsIn)
                                        > 1.5 * Epoch.median(epochs, alpha::microvoltsIn))
                ? slow
                : alpha;
    }

    /** A peak on one side alone is chance, unless that side is also the larger by half. */
    boolean present() {
        Side peaked = left.present() ? left : right;
        Side other = left.present() ? right : left;
        return !central && peaked.present() && (other.present() || peaked.microvolts() >= 1.5 * other.microvolts());
    }

    double frequencyHz() {
        return (left.present() ? left : right).frequencyHz();
    }

    double microvoltsIn(Epoch epoch) {
        return epoch.atTheBack(side -> microvolts(side, frequencyHz()));
    }

    private static PosteriorRhythm in(Head head, List<Epoch> epochs, double fromHz, double toHz) {
        List<Epoch> best = epochs.stream()
                .sorted(Comparator.comparingDouble(epoch ->
                        -epoch.atTheBack(side -> side.band(fromHz, toHz)) / epoch.atTheBack(side -> side.band(1, 30))))
                .limit(Math.max(LEAST_AVERAGED, epochs.size() / 4))
                .toList();
        Spectrum left = mean(best, Epoch::left);
        Spectrum right = mean(best, Epoch::right);
        double sharedHz = peakHz(Spectrum.mean(List.of(left, right)), fromHz, toHz);
        double leftHz = sideHz(left, peakHz(left, fromHz, toHz), sharedHz);
        double rightHz = sideHz(right, peakHz(right, fromHz, toHz), sharedHz);
        double peakHz = Double.isNaN(leftHz) ? rightHz : leftHz;
        return new PosteriorRhythm(
                side(head.posterior.get(0).name(), left, leftHz, rightHz),
                side(head.posterior.get(1).name(), right, rightHz, leftHz),
                !Double.isNaN(peakHz) && !isPosterior(head, best, peakHz, toHz < HIGHEST_HZ),
                best.get(0).span());
    }

    private static boolean isPosterior(Head head, List<Epoch> best, double peakHz, boolean slow) {
        ToDoubleFunction<Function<Epoch, Spectrum>> size = row -> microvolts(mean(best, row), peakHz);
        int vertex = head.posterior.get(0).name().endsWith("O1") ? head.scalp.indexOf("Cz") : -1;
        double back = size.applyAsDouble(epoch -> Spectrum.mean(head.posterior.stream()
                .map(row -> epoch.sensors().get(row.second()))
                .toList()));
        if (vertex >= 0
                && back
                        < LEAST_DOMINANCE
                                * size.applyAsDouble(epoch -> epoch.sensors().get(vertex))) {
            return false;
        }
        // With the rhythm on one side alone, a slow peak is focal slowing.
        return !slow
                || head.anterior.isEmpty()
                || IntStream.range(0, 2)
                        .allMatch(side ->
                                size.applyAsDouble(epoch -> epoch.posterior().get(side))
                                        >= LEAST_SLOW_DOMINANCE
                                                * size.applyAsDouble(epoch ->
                                                        epoch.posterior().get(2 + side)));
    }

    private static Spectrum mean(List<Epoch> epochs, Function<Epoch, Spectrum> row) {
        return Spectrum.mean(epochs.stream().map(row).toList());
    }

    /** A side with no peak of its own is measured at the other side's. */
    private static Side side(String row, Spectrum power, double ownHz, double otherHz) {
        double centreHz = Double.isNaN(ownHz) ? otherHz : ownHz;
        return new Side(row, ownHz, Double.isNaN(centreHz) ? 0 : microvolts(power, centreHz));
    }

    private static double microvolts(Spectrum power, double centreHz) {
        return 2 * Math.sqrt(2 * power.band(centreHz - HALF_WIDTH_HZ, centreHz + HALF_WIDTH_HZ));
    }

    /** Of two peaks of like height a side takes the one it shares with the other side, so that chance makes no asymmetry. */
    private static double sideHz(Spectrum power, double ownHz, double sharedHz) {
        return Double.isNaN(ownHz)
                        || Double.isNaN(sharedHz)
                        || power.around(Spectrum.bin(ownHz)) > 2 * power.around(Spectrum.bin(sharedHz))
                ? ownHz
                : power.centroidHz(Spectrum.bin(sharedHz), 3);
    }

    /** The centre of the strongest prominent peak; NaN when there is none. */
    private static double peakHz(Spectrum power, double fromHz, double toHz) {
        SimpleRegression powerLaw = new SimpleRegression();
        for (int bin = Spectrum.bin(1.5); bin <= Spectrum.bin(30); bin++) {
            if (bin < Spectrum.bin(Math.min(5, fromHz - 1)) || bin > Spectrum.bin(HIGHEST_HZ + 1)) {
                powerLaw.addData(Math.log(bin), Math.log(power.at(bin)));
            }
        }
        return IntStream.rangeClosed(Spectrum.bin(fromHz), Spectrum.bin(toHz))
                .filter(bin -> power.around(bin) >= Math.max(power.around(bin - 1), power.around(bin + 1))
                        && power.around(bin) > LEAST_PROMINENCE * Math.exp(powerLaw.predict(Math.log(bin))))
                .boxed()
                .max(Comparator.comparingDouble(power::around))
                .map(peak -> power.centroidHz(peak, 3))
                .orElse(Double.NaN);
    }
}
