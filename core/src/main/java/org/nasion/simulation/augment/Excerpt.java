package org.nasion.simulation.augment;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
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

/** Up to a few minutes of sensors, in memory, in microvolts at 256 Hz. Each change gives a new excerpt. */
public record Excerpt(List<String> names, float[][] rows) {
    public static Excerpt of(Signals signals) {
        return new Excerpt(signals.names(), signals.rows());
    }

    /** The first segment, unfiltered. Closes the recording. */
    public static Excerpt of(Recording recording) {
        try (recording) {
            return of(new ScalpReader(recording, Set.of())
                    .read(recording.info().segments().get(0).span(), 0)
                    .recorded());
        }
    }

    /** Simulated background on the 19 electrodes of the 10-20 system. */
    public static Excerpt synthetic(double seconds, long seed) {
        List<String> names = Electrode.TEN_TWENTY.stream().map(Electrode::name).toList();
        return of(SyntheticEeg.of(names, Block.FAST_HZ, seconds, seed));
    }

    public double seconds() {
        return (double) rows[0].length / Block.FAST_HZ;
    }

    public Recording recording() {
        return MemoryRecording.of(names, Block.FAST_HZ, rows);
    }

    /** Played at another speed, which moves every rhythm by that factor. */
    public Recording atSpeed(double factor) {
        return MemoryRecording.of(names, Math.rint(factor * Block.FAST_HZ), rows);
    }

    /** Played back so many times slower. */
    public Excerpt slowed(double factor) {
        return withRows(new Resampler(Block.FAST_HZ, factor * Block.FAST_HZ)::apply);
    }

    /** So many samples at another speed, by linear interpolation. A negative speed plays the rows backwards. */
    public Excerpt stretched(double speed, int length) {
        return withRows(row -> {
            float[] result = new float[length];
            for (int i = 0; i < length; i++) {
                double position = speed > 0 ? i * speed : (i - length + 1) * speed;
                int whole = (int) position;
                result[i] = row[whole] + (float) (position - whole) * (row[whole + 1] - row[whole]);
            }
            return result;
        });
    }

    public Excerpt between(double fromSeconds, double toSeconds) {
        return withRows(row -> Arrays.copyOfRange(
                row, (int) (fromSeconds * Block.FAST_HZ), Math.min(row.length, (int) (toSeconds * Block.FAST_HZ))));
    }

    /** Followed by another excerpt, on the sensors that both have. */
    public Excerpt then(Excerpt next) {
        Excerpt shared = keeping(next.names::contains);
        float[][] joined = new float[shared.rows.length][];
        for (int sensor = 0; sensor < joined.length; sensor++) {
            float[] first = shared.rows[sensor];
            float[] second = next.row(shared.names.get(sensor));
            joined[sensor] = Arrays.copyOf(first, first.length + second.length);
            // The step at the join dies away within half a second, so it is no electrode pop.
            float step = first[first.length - 1] - second[0];
            for (int i = 0; i < second.length; i++) {
                joined[sensor][first.length + i] = second[i] + step * Math.max(0, 1 - 2f * i / Block.FAST_HZ);
            }
        }
        return new Excerpt(shared.names, joined);
    }

    /** Repeated or cut to this length. */
    public Excerpt lasting(double seconds) {
        Excerpt result = this;
        while (result.seconds() < seconds) {
            result = result.then(result);
        }
        return result.between(0, seconds);
    }

    public Excerpt withoutLastSeconds(int seconds) {
        return withRows(row -> Arrays.copyOf(row, row.length - seconds * Block.FAST_HZ));
    }

    public Excerpt scaled(double gain) {
        return withRows(row -> {
            float[] scaled = row.clone();
            Rows.scale(scaled, (float) gain);
            return scaled;
        });
    }

    /** Cut off at an amplifier's limit. */
    public Excerpt clipped(float limitMicrovolts) {
        return withRows(row -> {
            float[] cut = new float[row.length];
            for (int i = 0; i < cut.length; i++) {
                cut[i] = Math.max(-limitMicrovolts, Math.min(limitMicrovolts, row[i]));
            }
            return cut;
        });
    }

    /** Scaled so that the median sensor has this standard deviation. */
    public Excerpt sized(double deviationMicrovolts) {
        double usual = Arrays.stream(rows)
                .mapToDouble(Excerpt::rootMeanSquare)
                .sorted()
                .toArray()[rows.length / 2];
        return usual > 0 ? scaled(deviationMicrovolts / usual) : this;
    }

    public Excerpt filtered(Filter filter) {
        return new Excerpt(names, filter.apply(rows));
    }

    /** Against the mean of the named sensors. */
    public Excerpt against(List<String> reference) {
        float[] mean = new float[rows[0].length];
        reference.forEach(name -> Rows.addScaled(mean, row(name), 1f / reference.size()));
        return withRows(row -> Rows.difference(row, mean));
    }

    /** Asks about each sensor once, in order. */
    public Excerpt keeping(Predicate<String> wanted) {
        List<String> kept = names.stream().filter(wanted).toList();
        return new Excerpt(kept, kept.stream().map(this::row).toArray(float[][]::new));
    }

    public Excerpt with(String name, float[] row) {
        String[] moreNames = names.toArray(new String[rows.length + 1]);
        float[][] moreRows = Arrays.copyOf(rows, rows.length + 1);
        moreNames[rows.length] = name;
        moreRows[rows.length] = row;
        return new Excerpt(List.of(moreNames), moreRows);
    }

    public float[] row(String name) {
        return rows[names.indexOf(name)];
    }

    /** Changes the rows in order. The change must return a new array. */
    public Excerpt withRows(UnaryOperator<float[]> change) {
        return new Excerpt(names, Arrays.stream(rows).map(change).toArray(float[][]::new));
    }

    static double rootMeanSquare(float[] row) {
        double squares = 0;
        for (float value : row) {
            squares += (double) value * value;
        }
        return Math.sqrt(squares / row.length);
    }
}
