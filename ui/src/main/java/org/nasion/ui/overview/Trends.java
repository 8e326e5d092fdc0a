package org.nasion.ui.overview;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.nasion.analysis.trend.curve.Trend;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;

/** The trends' strips as they stand, ready to paint. */
final class Trends {
    /** Dark blue through green to yellow, rising evenly in lightness. */
    private static final List<Color> RAMP_STOPS = Stream.of(
                    "#151a3d", "#2c3f86", "#25789b", "#2fae8b", "#9bd650", "#fdf07a")
            .map(Color::web)
            .toList();

    private static final int[] RAMP =
            IntStream.range(0, 128).map(Trends::rampColour).toArray();

    /** A strip with its columns' means, and their colours if it is a picture. */
    private record Ready(Trend.Strip strip, float[][] means, int[] pixels) {}

    private final List<Ready> strips = new ArrayList<>();

    /** Does the arithmetic, so it belongs off the window's thread. */
    Trends(TrendColumns columns) {
        for (Trend trend : Trend.ALL) {
            float[][] all = columns.means(trend.name());
            for (Trend.Strip strip : trend.strips()) {
                float[][] means = Arrays.copyOfRange(all, strip.firstColumn(), strip.firstColumn() + strip.columns());
                strips.add(new Ready(
                        strip, means, strip.style() == Trend.Style.PICTURE ? pixels(strip, means) : new int[0]));
            }
        }
    }

    static double heightOf(Trend.Strip strip) {
        return strip.style() == Trend.Style.BALANCE ? 10 : 18;
    }

    private static int[] pixels(Trend.Strip strip, float[][] means) {
        int[] pixels = new int[means.length * TrendColumns.MOST_COLUMNS];
        for (int i = 0; i < pixels.length; i++) {
            double share = share(
                    strip, means[means.length - 1 - i / TrendColumns.MOST_COLUMNS][i % TrendColumns.MOST_COLUMNS]);
            pixels[i] = Double.isNaN(share) ? 0 : RAMP[(int) (share * (RAMP.length - 1))];
        }
        return pixels;
    }

    private static int rampColour(int step) {
        double place = step / 128.0 * (RAMP_STOPS.size() - 1);
        Color colour = RAMP_STOPS.get((int) place).interpolate(RAMP_STOPS.get((int) place + 1), place % 1);
        return 0xFF000000
                | (int) (255 * colour.getRed()) << 16
                | (int) (255 * colour.getGreen()) << 8
                | (int) (255 * colour.getBlue());
    }

    void paint(Painter painter, double width) {
        double top = 0;
        for (Ready ready : strips) {
            double height = heightOf(ready.strip());
            painter.inBand(top, height, band -> {
                switch (ready.strip().style()) {
                    case PICTURE -> band.picture(ready.pixels(), TrendColumns.MOST_COLUMNS, width, height - 1);
                    case BANDS -> paintBands(ready, band, width, height);
                    case BALANCE -> paintBalance(ready, band, width, height);
                }
            });
            top += height;
        }
    }

    private static void paintBands(Ready ready, Painter painter, double width, double height) {
        painter.fill(0, height / 2, width, 1, painter.palette().grid());
        for (int side = 0; side < 2; side++) {
            Color colour = Palette.faint(painter.palette().ofSide(2 * side - 1), 0.55);
            for (int x = 0; x < width; x++) {
                double lower = share(ready.strip(), mean(ready.means()[2 * side], x, width));
                double upper = share(ready.strip(), mean(ready.means()[2 * side + 1], x, width));
                if (!Double.isNaN(lower + upper)) {
                    painter.fill(x, (height - 1) * (1 - upper), 1, (height - 1) * (upper - lower), colour);
                }
            }
        }
    }

    private static void paintBalance(Ready ready, Painter painter, double width, double height) {
        painter.fill(0, height / 2, width, 1, painter.palette().grid());
        for (int x = 0; x < width; x++) {
            double reach = height * (share(ready.strip(), mean(ready.means()[0], x, width)) - 0.5);
            if (Math.abs(reach) >= 0.5) {
                Color colour = Palette.faint(painter.palette().ofSide((int) Math.signum(reach)), 0.75);
                painter.fill(x, height / 2 + (reach < 0 ? reach : 1), 1, Math.abs(reach), colour);
            }
        }
    }

    private static double share(Trend.Strip strip, double value) {
        return Math.max(0, Math.min(1, strip.scale().applyAsDouble(value)));
    }

    private static double mean(float[] columns, int x, double width) {
        int from = (int) (x * columns.length / width);
        int to = Math.min(columns.length, Math.max(from + 1, (int) ((x + 1) * columns.length / width)));
        double sum = 0;
        int count = 0;
        for (int column = from; column < to; column++) {
            if (!Float.isNaN(columns[column])) {
                sum += columns[column];
                count++;
            }
        }
        return sum / count;
    }
}
