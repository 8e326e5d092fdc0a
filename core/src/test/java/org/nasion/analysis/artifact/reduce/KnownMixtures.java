package org.nasion.analysis.artifact.reduce;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nasion.display.reduction.Reduction;
import org.nasion.format.Recordings;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Electrode;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.signal.Rows;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Recipe;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.Waveform;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.testing.SharedData;

/** Known EEG with known artifacts added, and what a treatment makes of it, against the average reference at 1 to 70 Hz. */
final class KnownMixtures {
    static final int HZ = Block.FAST_HZ;

    /** A real burst: the file, and its start and length in seconds. They were chosen by eye (model-labelled). */
    record Burst(String file, double onset, double seconds) {
        /** Less the donor's slow activity and mains, at the sample where it is added. */
        Excerpt in(Excerpt like, int start, double gain) {
            Excerpt donor = read(file);
            float[][] fast =
                    Filter.highPass(4, 15, HZ).then(Filter.notch(50, 2.5, HZ)).applyZeroPhase(donor.rows());
            int from = (int) (onset * HZ), length = (int) (seconds * HZ);
            float[][] rows = new float[like.names().size()][like.rows()[0].length];
            for (int row = 0; row < rows.length; row++) {
                float[] source = fast[donor.names().indexOf(like.names().get(row))];
                for (int i = 0; i < length; i++) {
                    rows[row][start + i] =
                            (float) (gain * source[from + i] * Math.min(1, Math.min(i, length - i) / (0.1 * HZ)));
                }
            }
            return new Excerpt(like.names(), rows);
        }
    }

    static final List<Burst> ADULTS = List.of(
            adult("H13-EC", 152.6, 1.2),
            adult("H19-EO", 183.6, 1.2),
            adult("MDD01-EO", 81.5, 1.2),
            adult("MDD03-EC", 166.3, 1.3),
            adult("MDD05-EC", 76.1, 1.7),
            adult("MDD13-EO", 149.2, 1),
            adult("MDD33-EC", 140.6, 2.2),
            adult("MDD33-EO", 123.3, 3),
            adult("MDD29-EO", 137.6, 1.2),
            adult("MDD17-EO", 166.3, 1));
    static final List<Burst> SIENA = List.of(
            siena("PN01-1", 20, 1.2),
            siena("PN01-1", 25.5, 1.4),
            siena("PN10-2", 26, 3),
            siena("PN00-4", 27.2, 2.5),
            siena("PN12-3", 22, 3));

    private static final Map<String, Excerpt> READ = new ConcurrentHashMap<>();

    private KnownMixtures() {}

    private static Burst adult(String name, double onset, double seconds) {
        return new Burst("adults/" + name + ".edf", onset, seconds);
    }

    private static Burst siena(String name, double onset, double seconds) {
        return new Burst("siena/nonictal/" + name + "_nonictal.edf", onset, seconds);
    }

    static Excerpt read(String file) {
        return READ.computeIfAbsent(
                file,
                unused -> Excerpt.of(Recordings.open(SharedData.path(file)))
                        .keeping(name -> Electrode.TEN_TWENTY.contains(Electrode.of(name))));
    }

    /** A healthy adult at rest, from 20 s on. */
    static Excerpt clean(int subject, int seconds) {
        return read(String.format(Locale.ROOT, "healthy/Subject%02d_1.edf", subject))
                .withRows(row -> Arrays.copyOfRange(row, 20 * HZ, (20 + seconds) * HZ));
    }

    static Excerpt reduced(Excerpt eeg) {
        return Excerpt.of(new ReducedRecording(eeg.recording(), Reduction.ALL, Set.of()));
    }

    /** Without delay, which favours the filter. */
    static Excerpt filteredAt15Hz(Excerpt eeg) {
        return new Excerpt(eeg.names(), Filter.lowPass(2, 15, HZ).applyZeroPhase(eeg.rows()));
    }

    static Excerpt sum(Excerpt first, Excerpt second, float factor) {
        Excerpt sum = first.scaled(1);
        for (int row = 0; row < sum.rows().length; row++) {
            Rows.addScaled(sum.rows()[row], second.rows()[row], factor);
        }
        return sum;
    }

    static Excerpt viewed(Excerpt eeg) {
        return eeg.against(eeg.names()).filtered(Filter.highPass(1, 1, HZ).then(Filter.lowPass(2, 70, HZ)));
    }

    static double power(Excerpt eeg, int from, int to) {
        return Arrays.stream(viewed(eeg).rows())
                .mapToDouble(row -> Stats.dot(row, from, row, from, to - from))
                .sum();
    }

    static double power(Excerpt eeg) {
        return power(eeg, 0, eeg.rows()[0].length);
    }

    static String strongest(Excerpt eeg) {
        Excerpt seen = viewed(eeg);
        return Collections.max(
                eeg.names(), Comparator.comparingDouble(name -> Stats.dot(seen.row(name), seen.row(name))));
    }

    /** A wave in seconds, through a field. */
    static Excerpt source(Excerpt like, Field field, Waveform microvolts) {
        float[][] rows = new float[like.names().size()][like.rows()[0].length];
        for (int row = 0; row < rows.length; row++) {
            double share = field.at(like.names().get(row));
            for (int i = 0; i < rows[row].length; i++) {
                rows[row][i] = (float) (share * microvolts.at((double) i / HZ));
            }
        }
        return new Excerpt(like.names(), rows);
    }

    /** A simulated spike of 100 to 150 µV alone. */
    static Excerpt spike(Excerpt like, String electrode, double onsetSeconds, long seed) {
        Recipe recipe = EventKind.SPIKE
                .recipe()
                .at(electrode)
                .microvolts(100, 150)
                .inverted(0)
                .generalised(0);
        return sum(
                Excerpt.of(Simulation.on(like.recording(), seed)
                        .add(recipe, onsetSeconds)
                        .recording()),
                like,
                -1);
    }

    /** The share of a spike's height at its electrode that is left in the treated signal. */
    static double heightKept(UnaryOperator<Excerpt> treatment, Excerpt without, Excerpt spike, String electrode) {
        float[] truth = viewed(spike).row(electrode);
        int peak = IntStream.range(0, truth.length)
                .reduce((best, i) -> truth[i] < truth[best] ? i : best)
                .orElseThrow();
        return viewed(sum(treatment.apply(sum(without, spike, 1)), treatment.apply(without), -1))
                        .row(electrode)[peak]
                / truth[peak];
    }

    /** The share of an added rhythm that is left, by projection. */
    static double shareKept(UnaryOperator<Excerpt> treatment, Excerpt without, Excerpt rhythm, int from, int to) {
        float[][]
                left =
                        viewed(sum(treatment.apply(sum(without, rhythm, 1)), treatment.apply(without), -1))
                                .rows(),
                truth = viewed(rhythm).rows();
        return IntStream.range(0, left.length)
                        .mapToDouble(row -> Stats.dot(left[row], from, truth[row], from, to - from))
                        .sum()
                / power(rhythm, from, to);
    }

    /** A donor's average blink, every few seconds at varied sizes. */
    static Excerpt blinks(Excerpt like, String file, Random random) {
        Excerpt donor = read(file).filtered(Filter.highPass(1, 0.1, HZ));
        float[] front = Rows.difference(donor.row("Fp1"), donor.row("Pz"));
        List<Integer> peaks = IntStream.range(HZ, front.length - 2 * HZ)
                .filter(i -> Math.abs(front[i]) > 70
                        && IntStream.range(i - HZ / 2, i + HZ)
                                .allMatch(other -> Math.abs(front[other]) <= Math.abs(front[i])))
                .boxed()
                .toList();
        double sign = Math.signum(
                peaks.stream().mapToDouble(i -> Math.signum(front[i])).sum() + 0.5);
        List<Integer> alike = peaks.stream().filter(i -> sign * front[i] > 0).toList();
        float[][] rows = new float[like.names().size()][like.rows()[0].length];
        int length = 7 * HZ / 4;
        for (int start = HZ; start + length < rows[0].length; start += random.nextInt(2 * HZ, 5 * HZ)) {
            double gain = random.nextDouble(0.7, 1.3) / alike.size();
            for (int row = 0; row < rows.length; row++) {
                float[] source = donor.row(like.names().get(row));
                for (int i = 0; i < length; i++) {
                    for (int peak : alike) {
                        rows[row][start + i] += (float)
                                (gain * source[peak - HZ / 2 + i] * Math.min(1, Math.min(i, length - i) / (0.25 * HZ)));
                    }
                }
            }
        }
        return withOneField(new Excerpt(like.names(), rows));
    }

    /** What follows the frontal poles below 25 Hz, which leaves out the donor's own EEG. */
    private static Excerpt withOneField(Excerpt blinks) {
        float[] poles = blinks.row("Fp1").clone();
        Rows.addScaled(poles, blinks.row("Fp2"), 1);
        float[] course = Filter.lowPass(4, 25, HZ).applyZeroPhase(new float[][] {poles})[0];
        return blinks.withRows(row -> {
            float[] scaled = course.clone();
            Rows.scale(scaled, Stats.dot(row, course) / Stats.dot(course, course));
            return scaled;
        });
    }

    static double decibels(double before, double after) {
        return 10 * Math.log10(before / after);
    }
}
