package org.nasion.ui.feature;

import java.util.List;
import java.util.stream.IntStream;
import org.nasion.display.DisplaySettings;
import org.nasion.display.Page;
import org.nasion.display.Trace;
import org.nasion.display.TraceRow;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Span;
import org.nasion.ui.draw.TimeAxis;

/** Where the times and rows of the page on screen lie, in pixels from the top left corner of the traces. */
@Deprecated
public final class PageGeometry {
    /** The band above the rows, which holds the clock times and the marks' symbols. */
    public static final double HEADER = 30;

    private static final double FOOTER = 14;
    /** In rows. */
    private static final double CHAIN_GAP = 0.45;

    /** In rows, above the first. */
    private static final double HEADROOM = 0.9;

    private final Page page;
    private final DisplaySettings settings;
    private final TimeAxis axis;
    private final double height;
    private final double rowHeight;
    private final double[] rowYs;
    private final double[] gains;

    public PageGeometry(Page page, DisplaySettings settings, double width, double height, double pixelsPerMm) {
        this.page = page;
        this.settings = settings;
        this.height = height;
        axis = new TimeAxis(page.span(), width);
        rowYs = new double[page.traces().size()];
        double place = HEADROOM;
        for (int row = 0; row < rowYs.length; row++) {
            place += row > 0 && row(row).chain() != row(row - 1).chain() ? CHAIN_GAP : 0;
            rowYs[row] = place++;
        }
        rowHeight = Math.max(1, height - HEADER - FOOTER) / Math.max(1, place - 0.5);
        gains = new double[rowYs.length];
        for (int row = 0; row < rowYs.length; row++) {
            rowYs[row] = Math.floor(HEADER + rowYs[row] * rowHeight) + 0.5;
            int direction = settings.negativeUp()
                            && row(row).type() != ChannelType.OTHER
                            && row(row).type() != ChannelType.TRIGGER
                    ? 1
                    : -1;
            gains[row] = direction
                    * (isFitted(row)
                            ? rowHeight / 2 / Math.max(1e-20, trace(row).reach())
                            : pixelsPerMm / settings.microvoltsPerMm(row(row)));
        }
    }

    /** Whether the row has no calibration, and is scaled to fill its place on each page. */
    public boolean isFitted(int row) {
        return !row(row).inMicrovolts()
                || ((row(row).type() == ChannelType.OTHER || row(row).type() == ChannelType.TRIGGER)
                        && !settings.rowMicrovoltsPerMm().containsKey(row(row).label()));
    }

    public TimeAxis axis() {
        return axis;
    }

    public Span span() {
        return page.span();
    }

    public double height() {
        return height;
    }

    public int rows() {
        return rowYs.length;
    }

    public TraceRow row(int row) {
        return trace(row).row();
    }

    public Trace trace(int row) {
        return page.traces().get(row);
    }

    /** The distance between the rows of a chain. */
    public double rowHeight() {
        return rowHeight;
    }

    /** The row's line, on which its baseline is drawn. */
    public double rowY(int row) {
        return rowYs[row];
    }

    /** Pixels downwards for each microvolt; positive when negative is up. */
    public double gain(int row) {
        return gains[row];
    }

    public double y(int row, double microvolts) {
        return rowYs[row] + (microvolts - trace(row).baseline()) * gains[row];
    }

    /** The nearest row; -1 when there are none. */
    public int rowAt(double y) {
        int nearest = rows() - 1;
        while (nearest > 0 && y < (rowYs[nearest - 1] + rowYs[nearest]) / 2) {
            nearest--;
        }
        return nearest;
    }

    /** The rows that show any of a mark's channels, top first. None for no channels. */
    public int[] rowsShowing(List<String> channels) {
        return IntStream.range(0, rows())
                .filter(row -> channels.stream().anyMatch(row(row)::shows))
                .toArray();
    }
}
