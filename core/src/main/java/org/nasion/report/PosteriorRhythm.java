package org.nasion.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.nasion.base.Progress;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.signal.Block;
import org.nasion.signal.Periodogram;
import org.nasion.signal.Rows;
import org.nasion.signal.Scalp;
import org.nasion.signal.ScalpReader;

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

    /** A posterior rhythm is larger at the back than at the vertex by at least this; sleep spindles are not. */
    private static final double LEAST_DOMINANCE = 1.25;

    /** Left derivations, best first, since close electrodes cancel the rhythm unevenly. The first that both sides have is used. */
    private static final List<String> ROWS = List.of("C3-O1", "P3-O1", "P7-O1", "C3-P3", "T7-P7");

    private static final List<String> MIRRORED = List.of("C4-O2", "P4-O2", "P8-O2", "C4-P4", "T8-P8");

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

    /** Both sides, from {@code seconds} of signal; {@code central} when the peak is no larger at the back than at the vertex. */
    record Measured(Side left, Side right, int seconds, boolean central) implements Result {}

    private record Epoch(float[] left, float[] right, float[] back, float[] vertex) {
        double rhythmShare() {
            return (band(left, LOWEST_HZ, HIGHEST_HZ) + band(right, LOWEST_HZ, HIGHEST_HZ))
                    / (band(left, 1, 30) + band(right, 1, 30));
        }
    }

    private PosteriorRhythm() {}

    /** Measures outside the excluded findings that concern all channels or the electrodes used. */
    static Result measure(ScalpReader reader, List<Finding> excluded, Progress progress) {
        Scalp scalp = reader.scalp();
        int choice = IntStream.range(0, ROWS.size())
                .filter(i -> pair(scalp, ROWS.get(i)).isPresent()
                        && pair(scalp, MIRRORED.get(i)).isPresent())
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
        List<Epoch> epochs = read(
                reader,
                spread(clean),
                pair(scalp, left).orElseThrow(),
                pair(scalp, right).orElseThrow(),
                progress);
        if (epochs.size() < LEAST_EPOCHS) {
            return new Unmeasured("there is too little signal free of artifact");
        }
        return summary(left, right, epochs);
    }

    private static Measured summary(String left, String right, List<Epoch> epochs) {
        List<Epoch> best = epochs.stream()
                .sorted(Comparator.comparingDouble(Epoch::rhythmShare).reversed())
                .limit(Math.max(LEAST_AVERAGED, epochs.size() / 4))
                .toList();
        float[] leftPower = mean(best, Epoch::left);
        float[] rightPower = mean(best, Epoch::right);
        float[] bothPower = leftPower.clone();
        Rows.addScaled(bothPower, rightPower, 1);
        double leftHz = sideHz(leftPower, peakHz(bothPower));
        double rightHz = sideHz(rightPower, peakHz(bothPower));
        double peakHz = Double.isNaN(leftHz) ? rightHz : leftHz;
        boolean central = !Double.isNaN(peakHz)
                && microvolts(mean(best, Epoch::back), peakHz)
                        < LEAST_DOMINANCE * microvolts(mean(best, Epoch::vertex), peakHz);
        return new Measured(
                side(left, leftPower, leftHz, rightHz),
                side(right, rightPower, rightHz, leftHz),
                best.size() * EPOCH_SECONDS,
                central);
    }

    private static Optional<Scalp.Pair> pair(Scalp scalp, String name) {
        String[] electrodes = name.split("-", 2);
        int first = scalp.indexOf(electrodes[0]);
        int second = scalp.indexOf(electrodes[1]);
        return first >= 0
                        && second >= 0
                        && scalp.sensors().get(first).group()
                                == scalp.sensors().get(second).group()
                ? Optional.of(new Scalp.Pair(name, first, second))
                : Optional.empty();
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
            ScalpReader reader, List<Span> spans, Scalp.Pair left, Scalp.Pair right, Progress progress) {
        Periodogram periodogram = new Periodogram(EPOCH_SECONDS * Block.FAST_HZ);
        int vertex = left.name().endsWith("O1") ? reader.scalp().indexOf("Cz") : -1;
        List<Epoch> epochs = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            progress.report((double) i / spans.size());
            Block block = reader.read(spans.get(i), 0);
            float[][] rows = block.recorded().rows();
            float[][] averaged = block.average().rows();
            float[] back = spectrum(periodogram, averaged[left.second()]);
            Rows.addScaled(back, spectrum(periodogram, averaged[right.second()]), 1);
            Rows.scale(back, 0.5f);
            Epoch epoch = new Epoch(
                    spectrum(periodogram, Rows.difference(rows[left.first()], rows[left.second()])),
                    spectrum(periodogram, Rows.difference(rows[right.first()], rows[right.second()])),
                    back,
                    vertex < 0 ? new float[BINS + 1] : spectrum(periodogram, averaged[vertex]));
            if (Math.min(band(epoch.left(), 1, 30), band(epoch.right(), 1, 30)) > FLAT_SQUARE_MICROVOLTS) {
                epochs.add(epoch);
            }
        }
        return epochs;
    }

    private static float[] spectrum(Periodogram periodogram, float[] signal) {
        float[] row = Arrays.copyOf(signal, EPOCH_SECONDS * Block.FAST_HZ);
        Arrays.fill(row, Math.min(signal.length, row.length), row.length, signal[signal.length - 1]);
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
        return new Side(row, ownHz, Double.isNaN(centreHz) ? 0 : microvolts(power, centreHz));
    }

    private static double microvolts(float[] power, double centreHz) {
        return 2 * Math.sqrt(2 * band(power, centreHz - HALF_WIDTH_HZ, centreHz + HALF_WIDTH_HZ));
    }

    /** Of two peaks of like height a side takes the one it shares with the other side, so that chance makes no asymmetry. */
    private static double sideHz(float[] power, double sharedHz) {
        double ownHz = peakHz(power);
        return Double.isNaN(ownHz)
                        || Double.isNaN(sharedHz)
                        || around(power, bin(ownHz)) > 2 * around(power, bin(sharedHz))
                ? ownHz
                : centroidHz(power, bin(sharedHz));
    }

    /** The centre of the strongest prominent peak; NaN when there is none. */
    private static double peakHz(float[] power) {
        SimpleRegression powerLaw = new SimpleRegression();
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
}
