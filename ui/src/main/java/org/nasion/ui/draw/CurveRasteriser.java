package org.nasion.ui.draw;

import java.util.Arrays;

/**
 * Draws evenly spaced values as a smooth line. Each third of a pixel column takes the lowest and highest point of the
 * line within it, so no sample is skipped at any zoom; a pixel's ink is the share of it that the three thirds cover. Heights
 * are in 256ths of a pixel.
 */
final class CurveRasteriser {
    private static final double PEN_WIDTH = 1.05;
    private static final int THIRDS = 3;
    private static final int PIXEL = 256;
    /** Rounds the pen: at its sides it reaches this share as far up and down. */
    private static final double SHOULDER = 0.45;
    /** Keeps wild values well within what an int holds. */
    private static final int FAR = 1 << 28;

    private final Raster raster;
    private final int margin;
    private final double halfWidth;
    private final int[] lowest;
    private final int[] highest;
    private final int[] tops;
    private final int[] bottoms;

    /** {@code scale} is the screen's pixels for each of JavaFX's. */
    CurveRasteriser(Raster raster, double scale) {
        this.raster = raster;
        halfWidth = PEN_WIDTH * scale / 2;
        margin = (int) Math.max(1, Math.round((2 * halfWidth * THIRDS - 1.01) / 2));
        lowest = new int[raster.width * THIRDS + 2 * margin];
        highest = new int[lowest.length];
        tops = new int[lowest.length];
        bottoms = new int[lowest.length];
    }

    /** Value i lies at x = firstX + i * stepX and y = zeroY + value * gain. A value that is not finite breaks the line. */
    void draw(float[] values, double firstX, double stepX, double zeroY, double gain, int rgb) {
        int left = (int) Math.max(0, Math.floor(firstX - halfWidth));
        int right = (int) Math.min(raster.width, Math.ceil(firstX + (values.length - 1) * stepX + halfWidth));
        if (left >= right) {
            return;
        }
        int from = left * THIRDS;
        int to = right * THIRDS + 2 * margin;
        Arrays.fill(lowest, from, to, FAR);
        Arrays.fill(highest, from, to, -FAR);
        gather(values, firstX * THIRDS + margin, stepX * THIRDS, zeroY * PIXEL, gain * PIXEL, from, to);
        sweepPen(from + margin, to - margin);
        for (int x = left; x < right; x++) {
            inkColumn(x, rgb);
        }
    }

    private void gather(float[] values, double firstX, double stepX, double zeroY, double gain, int from, int to) {
        boolean joined = false;
        int before = 0;
        int third = 0;
        double perThird = 1 / stepX;
        int end = (int) Math.min(values.length, Math.ceil((to - firstX) / stepX) + 1);
        for (int i = (int) Math.max(0, Math.floor((from - firstX) / stepX)); i < end; i++) {
            if (!Float.isFinite(values[i])) {
                joined = false;
                continue;
            }
            double x = firstX + i * stepX;
            int y = Math.max(-FAR, Math.min(FAR, (int) (zeroY + values[i] * gain)));
            int reached = x < 0 ? -1 : (int) x;
            double slope = (y - before) * perThird;
            for (int edge = Math.max(third + 1, from); joined && edge <= Math.min(reached, to); edge++) {
                int crossing = y - (int) (slope * (x - edge));
                touch(edge - 1, crossing);
                touch(edge, crossing);
            }
            touch(reached, y);
            third = reached;
            before = y;
            joined = true;
        }
    }

    private void touch(int third, int y) {
        if (third >= 0 && third < lowest.length) {
            lowest[third] = Math.min(lowest[third], y);
            highest[third] = Math.max(highest[third], y);
        }
    }

    private void sweepPen(int from, int to) {
        Arrays.fill(tops, from, to, FAR);
        Arrays.fill(bottoms, from, to, -FAR);
        for (int offset = 0; offset <= margin; offset++) {
            int reach = (int) (PIXEL * halfWidth * (1 - (1 - SHOULDER) * offset * offset / (margin * margin)));
            for (int third = from; third < to; third++) {
                tops[third] = Math.min(tops[third], Math.min(lowest[third - offset], lowest[third + offset]) - reach);
                bottoms[third] =
                        Math.max(bottoms[third], Math.max(highest[third - offset], highest[third + offset]) + reach);
            }
        }
    }

    private void inkColumn(int x, int rgb) {
        int third = x * THIRDS + margin;
        int topA = tops[third], topB = tops[third + 1], topC = tops[third + 2];
        int endA = bottoms[third], endB = bottoms[third + 1], endC = bottoms[third + 2];
        int first = Math.max(raster.clipTop, Math.min(topA, Math.min(topB, topC)) / PIXEL);
        int last = Math.min(raster.clipBottom - 1, Math.max(endA, Math.max(endB, endC)) / PIXEL);
        for (int y = first; y <= last; y++) {
            int covered =
                    overlap(topA, endA, y * PIXEL) + overlap(topB, endB, y * PIXEL) + overlap(topC, endC, y * PIXEL);
            raster.ink(y * raster.width + x, rgb, covered / THIRDS);
        }
    }

    private static int overlap(int top, int end, int pixelTop) {
        return Math.max(0, Math.min(end, pixelTop + PIXEL) - Math.max(top, pixelTop));
    }
}
