package org.nasion.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.nasion.recording.Recording;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;

/**
 * Reads pages of montage rows through the display filters. Overlapping pages agree sample for sample, and the filters
 * restart after each gap. It keeps what it read last, so make one for each choice of rows and filters and hold on to it.
 */
public final class PageReader {
    private static final int MEDIAN_SAMPLES = 512;

    private final List<Segment> segments;
    private final List<TraceRow> rows;
    private final DisplayFilters filters;
    private final Tiles tiles;

    public PageReader(Recording recording, List<TraceRow> rows, DisplayFilters filters) {
        this.rows = List.copyOf(rows);
        this.filters = filters;
        segments = recording.info().segments();
        tiles = new Tiles(recording, this.rows, filters);
    }

    /** Reads from the disk, so it is not for the window's thread. The span may reach beyond the recording. */
    public synchronized Page read(Span span) {
        List<List<Trace.Piece>> pieces =
                rows.stream().<List<Trace.Piece>>map(row -> new ArrayList<>()).toList();
        for (Segment segment : segments) {
            if (segment.startMicros() <= span.endMicros() && segment.span().endMicros() > span.startMicros()) {
                readSegment(segment, span, pieces);
            }
        }
        List<Trace> traces = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            boolean centred = tiles.isFiltered(row) && filters.removesOffsetAt(tiles.rateHz(row));
            traces.add(new Trace(rows.get(row), pieces.get(row), centred ? 0 : median(pieces.get(row))));
        }
        return new Page(span, traces);
    }

    private void readSegment(Segment segment, Span span, List<List<Trace.Piece>> pieces) {
        PieceBuilder[] builders = new PieceBuilder[rows.size()];
        long firstTile = Long.MAX_VALUE;
        long lastTile = -1;
        for (int row = 0; row < builders.length; row++) {
            builders[row] = new PieceBuilder(segment, span, tiles.rateHz(row));
            if (!builders[row].isEmpty()) {
                firstTile = Math.min(firstTile, tiles.tileOf(builders[row].first(), tiles.rateHz(row)));
                lastTile = Math.max(lastTile, tiles.tileOf(builders[row].last(), tiles.rateHz(row)));
            }
        }
        for (long number = firstTile; number <= lastTile; number++) {
            float[][] tile = tiles.get(segment, number);
            for (int row = 0; row < builders.length; row++) {
                builders[row].add(tile[row], tiles.firstSample(number, tiles.rateHz(row)));
            }
        }
        for (int row = 0; row < builders.length; row++) {
            if (!builders[row].isEmpty()) {
                pieces.get(row).add(builders[row].build());
            }
        }
    }

    private static float median(List<Trace.Piece> pieces) {
        float[] longest = pieces.stream()
                .map(Trace.Piece::values)
                .max(Comparator.comparingInt(values -> values.length))
                .orElse(new float[1]);
        float[] some = new float[Math.min(MEDIAN_SAMPLES, longest.length)];
        for (int i = 0; i < some.length; i++) {
            some[i] = longest[(int) ((long) i * longest.length / some.length)];
        }
        Arrays.sort(some);
        return (some[(some.length - 1) / 2] + some[some.length / 2]) / 2;
    }
}
