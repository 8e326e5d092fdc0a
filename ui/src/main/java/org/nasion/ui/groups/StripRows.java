package org.nasion.ui.groups;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.scene.paint.Color;
import org.nasion.display.TraceRow;
import org.nasion.group.Snippet;
import org.nasion.recording.ChannelType;
import org.nasion.ui.draw.Painter;

/**
 * The montage's rows in the strip of members, from the top.
 *
 * @param gain the pixels downwards for each microvolt
 */
record StripRows(List<TraceRow> rows, double top, double height, double gain) {
    private static final int MOST_ROWS = 26;
    /** Of a row's height, between chains. */
    private static final double CHAIN_GAP = 0.4;

    private static final double HEADROOM_ROWS = 1.2;

    /** In pixels on each side, so that neighbouring members do not read as one trace. */
    private static final double INSET = 7;
    /** So that a small discharge does not blow up the background around it. */
    private static final double LEAST_MICROVOLTS_A_ROW = 40;

    /** When half of the rows swing by this much, the largest have neighbours that swing too. */
    private static final double WIDESPREAD_MICROVOLTS = 60;

    /** The montage's EEG rows; of very many, those around the first that shows the channel. */
    static List<TraceRow> among(List<TraceRow> all, String channel) {
        List<TraceRow> eeg = all.stream()
                .filter(row -> row.type() == ChannelType.EEG && row.inMicrovolts() && !row.isBlank())
                .toList();
        int at = IntStream.range(0, eeg.size())
                .filter(row -> eeg.get(row).shows(channel))
                .findFirst()
                .orElse(0);
        int from = Math.max(0, Math.min(eeg.size() - MOST_ROWS, at - MOST_ROWS / 2));
        return eeg.subList(from, Math.min(eeg.size(), from + MOST_ROWS));
    }

    /** The least spacing at which the average's rows barely cross. Where many rows swing, each gets less room than a lone focus. */
    static double microvoltsARow(Snippet average) {
        double[] peaks = Arrays.stream(average.microvolts())
                .mapToDouble(Sparkline::largest)
                .sorted()
                .toArray();
        return peaks.length == 0
                ? LEAST_MICROVOLTS_A_ROW
                : Math.max(
                        LEAST_MICROVOLTS_A_ROW,
                        Math.max(
                                peaks[peaks.length - 1] / 1.1,
                                peaks[peaks.length / 2] > WIDESPREAD_MICROVOLTS
                                        ? Math.max(2.2 * peaks[peaks.length * 2 / 3], 1.9 * peaks[peaks.length - 1])
                                        : 2.2 * peaks[peaks.length * 2 / 3]));
    }

    /** A negative spacing turns the traces over. */
    static StripRows of(List<TraceRow> rows, double top, double bottom, double microvoltsARow) {
        double height = (bottom - top) / (Math.max(4, rows.size()) + HEADROOM_ROWS + gapsAbove(rows, rows.size() - 1));
        return new StripRows(rows, top, height, height / microvoltsARow);
    }

    private static double gapsAbove(List<TraceRow> rows, int row) {
        return CHAIN_GAP
                * IntStream.rangeClosed(1, row)
                        .filter(i -> rows.get(i).chain() != rows.get(i - 1).chain())
                        .count();
    }

    void label(Painter painter, double right, Function<TraceRow, String> labels) {
        for (int row = 0; row < rows.size(); row++) {
            painter.text(
                    labels.apply(rows.get(row)),
                    right,
                    y(row),
                    HPos.RIGHT,
                    painter.palette().of(rows.get(row)));
        }
    }

    void draw(Painter painter, Snippet snippet, double left, double width, boolean faded) {
        painter.inBand(top, y(rows.size() - 1) + height - top, band -> drawRows(band, snippet, left, width, faded));
    }

    private void drawRows(Painter painter, Snippet snippet, double left, double width, boolean faded) {
        for (int row = 0; row < rows.size(); row++) {
            Color colour = painter.palette()
                    .of(rows.get(row))
                    .interpolate(painter.palette().background(), faded ? 0.6 : 0);
            painter.curve(
                    snippet.microvolts()[row],
                    left + INSET,
                    (width - 2 * INSET) / Snippet.SAMPLES,
                    y(row) - top,
                    gain,
                    colour);
        }
    }

    static double peakX(double left, double width) {
        return left + INSET + (width - 2 * INSET) * Snippet.PEAK_SAMPLE / Snippet.SAMPLES;
    }

    private double y(int row) {
        return top + (row + HEADROOM_ROWS + gapsAbove(rows, row)) * height;
    }
}
