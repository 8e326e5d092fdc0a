package org.nasion.ui.overview;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.nasion.analysis.trend.TrendAnalysis;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;

/** The trends as they stand, ready to paint: spectrograms, amplitude-integrated EEG and asymmetry. */
final class Trends {
    /** Dark blue through green to yellow, rising evenly in lightness. */
    private static final List<Color> RAMP_STOPS = Stream.of(
                    "#151a3d", "#2c3f86", "#25789b", "#2fae8b", "#9bd650", "#fdf07a")
            .map(Color::web)
            .toList();

    private static final int[] RAMP =
            IntStream.range(0, 128).map(Trends::rampColour).toArray();
    private static final double LEAST_DECIBELS = -14;
    private static final double MOST_DECIBELS = 22;
    private static final double FULL_ASYMMETRY = 0.35;

    private final int[][] spectrograms = new int[2][TrendAnalysis.BANDS * TrendColumns.MOST_COLUMNS];
    private final float[][] amplitude;
    private final float[] asymmetry;

    /** Does the arithmetic, so it belongs off the window's thread. */
    Trends(TrendColumns columns) {
        amplitude = columns.means(TrendAnalysis.AMPLITUDE);
        asymmetry = columns.means(TrendAnalysis.ASYMMETRY)[0];
        float[][] decibels = columns.means(TrendAnalysis.SPECTROGRAM);
        for (int part = 0; part < decibels.length; part++) {
            int row = TrendAnalysis.BANDS - 1 - part % TrendAnalysis.BANDS;
            for (int column = 0; column < TrendColumns.MOST_COLUMNS; column++) {
                double share = (decibels[part][column] - LEAST_DECIBELS) / (MOST_DECIBELS - LEAST_DECIBELS);
                spectrograms[part / TrendAnalysis.BANDS][row * TrendColumns.MOST_COLUMNS + column] =
                        Double.isNaN(share) ? 0 : RAMP[(int) (Math.max(0, Math.min(1, share)) * (RAMP.length - 1))];
            }
        }
    }

    private static int rampColour(int step) {
        double place = step / 128.0 * (RAMP_STOPS.size() - 1);
        Color colour = RAMP_STOPS.get((int) place).interpolate(RAMP_STOPS.get((int) place + 1), place % 1);
        return 0xFF000000
                | (int) (255 * colour.getRed()) << 16
                | (int) (255 * colour.getGreen()) << 8
                | (int) (255 * colour.getBlue());
    }

    /** Side 0 is the left. The lowest frequency is at the foot. */
    void paintSpectrogram(int side, Painter painter, double width, double height) {
        painter.picture(spectrograms[side], TrendColumns.MOST_COLUMNS, width, height - 1);
    }

    /** The customary scale: linear to 10 µV in the lower half, logarithmic from there to 100 µV. */
    void paintAmplitude(Painter painter, double width, double height) {
        painter.fill(0, height / 2, width, 1, painter.palette().grid());
        for (int side = 0; side < 2; side++) {
            Color colour = Palette.faint(painter.palette().ofSide(2 * side - 1), 0.55);
            for (int x = 0; x < width; x++) {
                double lower = share(mean(amplitude[2 * side], x, width));
                double upper = share(mean(amplitude[2 * side + 1], x, width));
                if (!Double.isNaN(lower + upper)) {
                    painter.fill(x, (height - 1) * (1 - upper), 1, (height - 1) * (upper - lower), colour);
                }
            }
        }
    }

    private static double share(double microvolts) {
        return Math.min(1, microvolts <= 10 ? microvolts / 20 : Math.log10(microvolts) / 2);
    }

    /** Upwards where the left is larger, downwards where the right is. */
    void paintAsymmetry(Painter painter, double width, double height) {
        painter.fill(0, height / 2, width, 1, painter.palette().grid());
        for (int x = 0; x < width; x++) {
            double reach = height / 2 * Math.max(-1, Math.min(1, mean(asymmetry, x, width) / FULL_ASYMMETRY));
            if (Math.abs(reach) >= 0.5) {
                painter.fill(
                        x,
                        height / 2 + (reach < 0 ? reach : 1),
                        1,
                        Math.abs(reach),
                        Palette.faint(painter.palette().ofSide((int) Math.signum(reach)), 0.75));
            }
        }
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
