package org.nasion.display;

import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/** Gathers one row's samples of one segment from the tiles. Too many to hold are reduced to their extremes as they come. */
final class PieceBuilder {
    /** Ten minutes at 256 Hz fit, and a reduced row still has many values for each pixel of any screen. */
    private static final int MOST_VALUES = 160_000;

    private final Segment segment;
    private final double rateHz;
    private final long first;
    private final long end;
    private final int run;
    private final float[] values;

    PieceBuilder(Segment segment, Span page, double rateHz) {
        this.segment = segment;
        this.rateHz = rateHz;
        end = Math.min(Tiles.samplesIn(segment, rateHz), (long) Math.ceil(sampleAt(page.endMicros())) + 1);
        first = Math.min(end, Math.max(0, (long) Math.floor(sampleAt(page.startMicros()))));
        double onPage = page.durationSeconds() * rateHz;
        run = onPage <= MOST_VALUES ? 1 : 2 * (int) Math.ceil(onPage / MOST_VALUES);
        values = new float[(int) (run == 1 ? end - first : 2 * ((end - first + run - 1) / run))];
    }

    private double sampleAt(long micros) {
        return Times.seconds(micros - segment.startMicros()) * rateHz;
    }

    boolean isEmpty() {
        return values.length == 0;
    }

    long first() {
        return first;
    }

    long last() {
        return end - 1;
    }

    /** Takes what it needs of a tile. Tiles come in order. */
    void add(float[] tile, long tileFirst) {
        long from = Math.max(first, tileFirst);
        long to = Math.min(end, tileFirst + tile.length);
        if (run == 1 && from < to) {
            System.arraycopy(tile, (int) (from - tileFirst), values, (int) (from - first), (int) (to - from));
            return;
        }
        for (long sample = from; sample < to; sample++) {
            float value = tile[(int) (sample - tileFirst)];
            int at = (int) ((sample - first) / run) * 2;
            boolean opens = (sample - first) % run == 0;
            values[at] = opens ? value : Math.min(values[at], value);
            values[at + 1] = opens ? value : Math.max(values[at + 1], value);
        }
    }

    Trace.Piece build() {
        return new Trace.Piece(
                segment.startMicros() + Times.micros((double) first / rateHz),
                run == 1 ? rateHz : 2 * rateHz / run,
                values);
    }
}
