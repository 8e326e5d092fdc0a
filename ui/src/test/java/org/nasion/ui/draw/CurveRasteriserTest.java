package org.nasion.ui.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.nasion.testing.Waves;

class CurveRasteriserTest {
    private static final int SIZE = 120;

    private static Raster drawn(float[] values, double firstX, double stepX, double penWidth) {
        Raster raster = new Raster(SIZE, SIZE);
        Arrays.fill(raster.pixels, 0xFF000000);
        new CurveRasteriser(raster, penWidth / 1.05).draw(values, firstX, stepX, SIZE / 2.0, 1, 0xFFFFFF);
        return raster;
    }

    private static double ink(Raster raster, int x, int y) {
        return (raster.pixels[y * SIZE + x] & 0xFF) / 255.0;
    }

    /** The plain twin: the share of a pixel's 36 sample points that lie within the pen's reach of the polyline. */
    private static double plainInk(float[] values, double firstX, double stepX, double penWidth, int x, int y) {
        return IntStream.range(0, 36)
                        .filter(point -> IntStream.range(1, values.length)
                                .anyMatch(i -> Line2D.ptSegDist(
                                                firstX + (i - 1) * stepX,
                                                SIZE / 2.0 + values[i - 1],
                                                firstX + i * stepX,
                                                SIZE / 2.0 + values[i],
                                                x + (point % 6 + 0.5) / 6,
                                                y + (Math.floorDiv(point, 6) + 0.5) / 6)
                                        <= penWidth / 2))
                        .count()
                / 36.0;
    }

    @Test
    void itInksWhatARoundPenWouldAtNormalAndDoubleResolution() {
        Random random = new Random(4);
        for (double penWidth : new double[] {1.05, 2.1}) {
            float[] values = new float[16];
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) (8 * random.nextGaussian());
            }
            Raster raster = drawn(values, -6.3, 9.1, penWidth);
            double total = 0;
            double plainTotal = 0;
            for (int x = 0; x < SIZE; x++) {
                for (int y = 35; y < 85; y++) {
                    double plain = plainInk(values, -6.3, 9.1, penWidth, x, y);
                    assertThat(ink(raster, x, y)).as("pixel %d, %d", x, y).isCloseTo(plain, within(0.35));
                    total += ink(raster, x, y);
                    plainTotal += plain;
                }
            }
            assertThat(total / plainTotal).isBetween(0.9, 1.25);
        }
    }

    @Test
    void inkMadeBeforehandLooksLikeCurvesDrawnInPlace() {
        Raster direct = drawn(new float[0], 0, 1, 1.05);
        Raster laid = drawn(new float[0], 0, 1, 1.05);
        Ink.Maker maker = new Ink.Maker(new Ink.Size(SIZE, SIZE, 1));
        maker.curve(new float[] {9, 9}, 0, SIZE, 0, 1, Color.RED);
        maker.lift();
        float[] values = Waves.sine(100, 1, 7, 30);
        for (int gain : new int[] {1, -1}) {
            Color colour = gain > 0 ? Color.WHITE : Color.LIME;
            new CurveRasteriser(direct, 1).draw(values, 0, 1.3, 60, gain, Painter.rgb(colour));
            maker.curve(values, 0, 1.3, 60, gain, colour);
        }
        maker.lift().layOn(laid, 0);
        for (int at = 0; at < SIZE * SIZE; at++) {
            assertThat(laid.pixels[at] & 0xFF).isCloseTo(direct.pixels[at] & 0xFF, within(4));
        }
    }

    @Test
    void aLevelLineOnAPixelsMiddleIsCrisp() {
        Raster raster = drawn(new float[] {0.5f, 0.5f}, 0, SIZE, 1.05);
        assertThat(ink(raster, 50, 60)).isEqualTo(1);
        assertThat(ink(raster, 50, 59) + ink(raster, 50, 61)).isLessThan(0.06);
    }

    @Test
    void notANumberBreaksTheLineAndWildValuesDoNoHarm() {
        Raster raster = drawn(new float[] {0, 0, Float.NaN, 0, 0, Float.POSITIVE_INFINITY, 3e38f, -3e38f}, 0, 15, 1.05);
        assertThat(ink(raster, 8, 60)).isPositive();
        assertThat(ink(raster, 30, 60)).isZero();
        assertThat(ink(raster, 52, 60)).isPositive();
    }
}
