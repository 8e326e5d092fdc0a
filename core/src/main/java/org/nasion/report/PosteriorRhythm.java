package org.nasion.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.base.Progress;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.Periodogram;
import org.nasion.signal.Rows;
import org.nasion.signal.Scalp;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;

/**
 * The resting rhythm at the back of the head, measured where it shows best.
 *
 * <p>Epochs spread over the recording are ranked by the share of 6-13 Hz in their posterior power, both sides together, and the
 * best quarter is averaged (Welch 1967). A rhythm is a peak that stands well above the power law through the rest of that spectrum
 * (after Donoghue et al. 2020, Nat. Neurosci. 23:1655). Nasion does not know when the eyes were closed or the patient awake.
 */
final class PosteriorRhythm {
    private static final int EPOCH_SECONDS = 4;
    private static final int MOST_EPOCHS = 300;
    private static final int LEAST_EPOCHS = 3;
    private static final int LEAST_AVERAGED = 8;
    private static final double BIN_HZ = 1.0 / EPOCH_SECONDS;
    private static final int BINS = 30 * EPOCH_SECONDS;
    private static final double LOWEST_HZ = 6;
    private static final double HIGHEST_HZ = 13;
    private static final double HALF_WIDTH_HZ = 1.5;
    private static final double LEAST_PROMINENCE = 4;
    private static final double FLAT_SQUARE_MICROVOLTS = 0.01;

    /** Left rows, best first; the right ones mirror them. The first that both sides have is used. */
    private static final List<String> ROWS = List.of("P3-O1", "P7-O1", "C3-P3", "T7-P7");

    private static final List<String> MIRRORED = List.of("P4-O2", "P8-O2", "C4-P4", "T8-P8");

    /** What was found. */
    sealed interface Result {}

    /** Nothing could be measured, for the given reason. */
    record Unmeasured(String reason) implements Result {}

    /** One side's peak: its frequency (NaN when there is none), and the peak-to-peak size of a sine of the same power. */
    record Side(String row, double frequencyHz, double microvolts) {
        boolean present() {
            return !Double.isNaN(frequencyHz);
        }
    }

    /** Both sides, from {@code seconds} of signal. */
    record Measured(Side left, Side right, int seconds) implements Result {}

    private record Epoch(float[] left, float[] right) {
        double rhythmShare() {
            return (band(left, LOWEST_HZ, HIGHEST_HZ) + band(right, LOWEST_HZ, HIGHEST_HZ))
                    / (band(left, 1, 30) + band(right, 1, 30));
        }
    }

    private PosteriorRhythm() {}

    /** Measures outside the excluded findings that concern all channels or the electrodes used. */
    static Result measure(ScalpReader reader, List<Finding> excluded, Progress progress) {
        List<String> pairs =
                reader.scalp().pairs().stream().map(Scalp.Pair::name).toList();
        int choice = IntStream.range(0, ROWS.size())
                .filter(i -> pairs.contains(ROWS.get(i)) && pairs.contains(MIRRORED.get(i)))
                .findFirst()
                .orElse(-1);
        if (choice < 0) {
            return new Unmeasured("the posterior electrodes of both sides are not available");
        }
        String left = ROWS.get(choice);
        String right = MIRRORED.get(choice);
        List<Span> spoiled = excluded.stream()
                .filter(finding -> concerns(finding, left + "-" + right))
                .map(Finding::span)
                .toList();
        List<Span> clean = Spans.minus(Spans.recorded(reader.recording().info()), spoiled);
        List<Epoch> epochs = read(reader, spread(clean), pairs.indexOf(left), pairs.indexOf(right), progress);
        if (epochs.size() < LEAST_EPOCHS) {
            return new Unmeasured("there is too little signal free of artifact");
        }
        List<Epoch> best = epochs.stream()
                .sorted(Comparator.comparingDouble(Epoch::rhythmShare).reversed())
                .limit(Math.max(LEAST_AVERAGED, epochs.size() / 4))
                .toList();
        float[] leftPower = mean(best, Epoch::left);
        float[] rightPower = mean(best, Epoch::right);
        double leftHz = peakHz(leftPower);
        double rightHz = peakHz(rightPower);
        return new Measured(
                side(left, leftPower, leftHz, rightHz),
                side(right, rightPower, rightHz, leftHz),
                best.size() * EPOCH_SECONDS);
    }

    private static boolean concerns(Finding finding, String electrodes) {
        List<String> used = List.of(electrodes.split("-", -1));
        return finding.kind() != MarkKind.ARTIFACT
                || finding.channels().isEmpty()
                || finding.channels().stream()
                        .flatMap(channel -> Stream.of(channel.split("-", -1)))
                        .anyMatch(used::contains);
    }

    private static List<Span> spread(List<Span> clean) {
        long length = EPOCH_SECONDS * Times.SECOND;
        List<Span> all = new ArrayList<>();
        for (Span span : clean) {
            for (long start = span.startMicros(); start + length <= span.endMicros(); start += length) {
                all.add(new Span(start, start + length));
            }
        }
        int count = Math.min(MOST_EPOCHS, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .toList();
    }

    private static List<Epoch> read(
            ScalpReader reader, List<Span> spans, int leftPair, int rightPair, Progress progress) {
        Periodogram periodogram = new Periodogram(EPOCH_SECONDS * Block.FAST_HZ);
        List<Epoch> epochs = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            progress.report((double) i / spans.size());
            Signals signals = reader.read(spans.get(i), 0).recorded();
            Epoch epoch = new Epoch(
                    spectrum(periodogram, signals, reader.scalp().pairs().get(leftPair)),
                    spectrum(periodogram, signals, reader.scalp().pairs().get(rightPair)));
            if (Math.min(band(epoch.left(), 1, 30), band(epoch.right(), 1, 30)) > FLAT_SQUARE_MICROVOLTS) {
                epochs.add(epoch);
            }
        }
        return epochs;
    }

    private static float[] spectrum(Periodogram periodogram, Signals signals, Scalp.Pair pair) {
        float[] row = new float[EPOCH_SECONDS * Block.FAST_HZ];
        for (int i = 0; i < row.length; i++) {
            int sample = Math.min(i, signals.length() - 1);
            row[i] = signals.rows()[pair.first()][sample] - signals.rows()[pair.second()][sample];
        }
        float[] power = new float[BINS + 1];
        periodogram.compute(row, 0, power);
        return power;
    }

    private static float[] mean(List<Epoch> epochs, Function<Epoch, float[]> side) {
        float[] mean = new float[BINS + 1];
        epochs.forEach(epoch -> Rows.addScaled(mean, side.apply(epoch), 1f / epochs.size()));
        return mean;
    }

    /** A side with no peak of its own is measured at the other side's. */
    private static Side side(String row, float[] power, double ownHz, double otherHz) {
        double centreHz = Double.isNaN(ownHz) ? otherHz : ownHz;
        return new Side(
                row,
                ownHz,
                Double.isNaN(centreHz)
                        ? 0
                        : 2 * Math.sqrt(2 * band(power, centreHz - HALF_WIDTH_HZ, centreHz + HALF_WIDTH_HZ)));
    }

    /** The centre of the strongest prominent peak; NaN when there is none. */
    private static double peakHz(float[] power) {
        org.apache.commons.math3.stat.regression.SimpleRegression powerLaw =
                new org.apache.commons.math3.stat.regression.SimpleRegression();
        for (int bin = bin(2); bin <= BINS; bin++) {
            if (bin < bin(LOWEST_HZ - 1) || bin > bin(HIGHEST_HZ + 1)) {
                powerLaw.addData(Math.log(bin), Math.log(power[bin] + 1e-9));
            }
        }
        int peak = -1;
        for (int bin = bin(LOWEST_HZ); bin <= bin(HIGHEST_HZ); bin++) {
            double here = around(power, bin);
            if (here >= around(power, bin - 1)
                    && here >= around(power, bin + 1)
                    && here > LEAST_PROMINENCE * Math.exp(powerLaw.predict(Math.log(bin)))
                    && (peak < 0 || here > around(power, peak))) {
                peak = bin;
            }
        }
        return peak < 0 ? Double.NaN : centroidHz(power, peak);
    }

    private static double centroidHz(float[] power, int peak) {
        return BIN_HZ
                * IntStream.rangeClosed(peak - 3, peak + 3)
                        .mapToDouble(bin -> bin * power[bin])
                        .sum()
                / IntStream.rangeClosed(peak - 3, peak + 3)
                        .mapToDouble(bin -> power[bin])
                        .sum();
    }

    private static double around(float[] power, int bin) {
        return (power[bin - 1] + power[bin] + power[bin + 1]) / 3;
    }

    private static double band(float[] power, double fromHz, double toHz) {
        return IntStream.rangeClosed(bin(fromHz), bin(toHz))
                .mapToDouble(bin -> power[bin])
                .sum();
    }

    private static int bin(double frequencyHz) {
        return (int) Math.round(frequencyHz / BIN_HZ);
    }

    /** Calls a side lower from half the other's amplitude, and slower from 1 Hz. */
    static String describe(Result result) {
        if (!(result instanceof Measured measured)) {
            return "Not measured: " + ((Unmeasured) result).reason() + ".";
        }
        Side left = measured.left();
        Side right = measured.right();
        if (!left.present() && !right.present()) {
            return "No clear peak between 6 and 13 Hz on " + left.row() + " or " + right.row() + ".";
        }
        return "Left " + describe(left) + ", right " + describe(right) + ": " + symmetry(left, right)
                + ". Measured on the clearest " + Wording.duration(measured.seconds()) + " outside artifacts.";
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
