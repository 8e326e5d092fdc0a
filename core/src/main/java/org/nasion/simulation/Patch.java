package org.nasion.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.nasion.recording.Channel;
import org.nasion.recording.Electrode;

/**
 * The samples that lie both in a window being read and in an event's span. Waveforms are timed from the span's start. A
 * bipolar channel gets the difference of its two electrodes, and channels other than EEG are left alone.
 */
public final class Patch {
    private static final double NEGLIGIBLE = 1e-4;

    /** One channel's part of the window, in the channel's own unit. */
    record Row(Channel channel, float[] values, double baseline) {
        String place() {
            return Background.placeOf(channel);
        }

        boolean isBipolar() {
            return Electrode.named(channel.lead().reference()).isPresent();
        }
    }

    private final List<Row> rows;
    private final int offset;
    private final double[] seconds;
    private final Supplier<Optional<Waveform>> heartbeat;

    Patch(List<Row> rows, int offset, double[] seconds, Supplier<Optional<Waveform>> heartbeat) {
        this.rows = rows;
        this.offset = offset;
        this.seconds = seconds;
        this.heartbeat = heartbeat;
    }

    public void add(Field field, Waveform microvolts) {
        float[] wave = null;
        for (Row row : rows) {
            double weight = field.at(row.place())
                    - (row.isBipolar() ? field.at(row.channel().lead().reference()) : 0);
            if (Math.abs(weight) > NEGLIGIBLE) {
                wave = wave == null ? sampled(microvolts) : wave;
                float factor = (float) (weight / row.channel().microvoltsPerUnit());
                float[] values = row.values();
                for (int i = 0; i < wave.length; i++) {
                    values[offset + i] += factor * wave[i];
                }
            }
        }
    }

    /** Multiplies what is there, about its baseline: by the gain where the field is 1, and not at all where it is 0. */
    public void amplify(Field field, Waveform gain) {
        float[] gains = sampled(gain);
        for (Row row : rows) {
            double share = shareOf(field, row);
            float[] values = row.values();
            for (int i = 0; i < gains.length && share > NEGLIGIBLE; i++) {
                values[offset + i] += (float) (share * (gains[i] - 1) * (values[offset + i] - row.baseline()));
            }
        }
    }

    /** Passes each channel that involves the place through a function of its microvolts from the baseline. */
    public void distort(String place, DoubleUnaryOperator microvolts) {
        for (Row row : rows) {
            if (shareOf(Field.only(place), row) > 0) {
                double unit = row.channel().microvoltsPerUnit();
                float[] values = row.values();
                for (int i = offset; i < offset + seconds.length; i++) {
                    values[i] = (float)
                            (row.baseline() + microvolts.applyAsDouble((values[i] - row.baseline()) * unit) / unit);
                }
            }
        }
    }

    /** The recording's own ECG, with R waves of about 1. */
    Optional<Waveform> heartbeat() {
        return heartbeat.get();
    }

    private static double shareOf(Field field, Row row) {
        double own = field.at(row.place());
        return row.isBipolar() ? Math.max(own, field.at(row.channel().lead().reference())) : own;
    }

    private float[] sampled(Waveform waveform) {
        float[] values = new float[seconds.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) waveform.at(seconds[i]);
        }
        return values;
    }
}
