package org.nasion.analysis.artifact;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.nasion.mark.Finding;
import org.nasion.recording.Electrode;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.signal.Resampler;
import org.nasion.signal.Rows;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.training.LabelledRecording;

/** A few minutes of one subject's sensors, in memory at 256 Hz. */
record Clip(String subject, List<String> names, float[][] rows) {
    static Clip of(String subject, Recording recording) {
        try (recording) {
            Signals signals = new ScalpReader(recording, Set.of())
                    .read(recording.info().segments().get(0).span(), 0)
                    .recorded();
            return new Clip(subject, signals.names(), signals.rows());
        }
    }

    static Clip synthetic(double seconds, long seed) {
        List<String> names = Electrode.TEN_TWENTY.stream().map(Electrode::name).toList();
        return of("simulated " + seed, SyntheticEeg.of(names, Block.FAST_HZ, seconds, seed));
    }

    double seconds() {
        return (double) rows[0].length / Block.FAST_HZ;
    }

    Recording recording() {
        return MemoryRecording.of(names, Block.FAST_HZ, rows);
    }

    Scene scene(List<Finding> truth, Set<ArtifactKind> labelled) {
        return new Scene(new LabelledRecording(subject, subject, "", truth, this::recording), labelled);
    }

    Clip withoutLastSeconds(int seconds) {
        return withRows(row -> Arrays.copyOf(row, row.length - seconds * Block.FAST_HZ));
    }

    Clip scaled(double factor) {
        return withRows(row -> {
            float[] scaled = row.clone();
            Rows.scale(scaled, (float) factor);
            return scaled;
        });
    }

    /** Played back so many times slower. */
    Clip slowed(double factor) {
        return withRows(new Resampler(Block.FAST_HZ, factor * Block.FAST_HZ)::apply);
    }

    Clip filtered(Filter filter) {
        return new Clip(subject, names, filter.apply(rows));
    }

    /** Against the mean of the named sensors. */
    Clip against(List<String> reference) {
        float[] mean = new float[rows[0].length];
        reference.forEach(name -> Rows.addScaled(mean, rows[names.indexOf(name)], 1f / reference.size()));
        return withRows(row -> Rows.difference(row, mean));
    }

    Clip keeping(Predicate<String> wanted) {
        List<String> kept = names.stream().filter(wanted).toList();
        return new Clip(
                subject,
                kept,
                kept.stream().map(name -> rows[names.indexOf(name)]).toArray(float[][]::new));
    }

    private Clip withRows(Function<float[], float[]> change) {
        return new Clip(subject, names, Arrays.stream(rows).map(change).toArray(float[][]::new));
    }
}
