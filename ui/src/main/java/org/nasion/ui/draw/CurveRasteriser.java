package org.nasion.ui.draw;

import java.util.Arrays;

/**
 * Draws evenly spaced values as a smooth line. Each third of a pixel column takes the lowest and highest point of the
 * line within it, so no sample is skipped at any zoom; a pixel's ink is the share of it that the three thirds cover.
 */
final class CurveRasteriser {
    private static final int THIRDS = 3;
    /** Rounds the pen: beside its centre it reaches this share as far up and down. */
    private static final float SHOULDER = 0.45f;
    /** Keeps wild values within what an int holds. */
    private static final float FAR = 1e6f;

    private final Raster raster;
    private final int margin;
    private final float halfWidth;
    private final float[] lowest;
    private final float[] highest;
    private final float[] tops;
    private final float[] bottoms;

    CurveRasteriser(Raster raster, double penWidth) {
        this.raster = raster;
        halfWidth = (float) penWidth / 2;
        margin = (int) Math.max(1, Math.round((penWidth * THIRDS - 1.01) / 2));
        lowest = new float[raster.width * THIRDS + 2 * margin];
        highest = new float[lowest.length];
        tops = new float[lowest.length];
        bottoms = new float[lowest.length];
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
        gather(values, firstX * THIRDS + margin, stepX * THIRDS, zeroY, gain, from, to);
        sweepPen(from + margin, to - margin);
        for (int x = left; x < right; x++) {
            inkColumn(x, rgb);
        }
    }

    private void gather(float[] values, double firstX, double stepX, double zeroY, double gain, int from, int to) {
        float before = Float.NaN;
        float perThird = (float) (1 / stepX);
        int third = 0;
        int end = (int) Math.min(values.length, Math.ceil((to - firstX) / stepX) + 1);
        for (int i = (int) Math.max(0, Math.floor((from - firstX) / stepX)); i < end; i++) {
            double x = firstX + i * stepX;
            float y = (float) (zeroY + values[i] * gain);
            int reached = x < 0 ? -1 : (int) x;
            if (!(Math.abs(y) < FAR)) {
                y = Float.isFinite(y) ? Math.copySign(FAR, y) : Float.NaN;
            }
            if (!Float.isNaN(before)) {
                float slope = (y - before) * perThird;
                for (int edge = Math.max(third + 1, from); edge <= Math.min(reached, to); edge++) {
                    float crossing = y - slope * (float) (x - edge);
                    touch(edge - 1, crossing);
                    touch(edge, crossing);
                }
            }
            touch(reached, y);
            third = reached;
            before = y;
        }
    }

    private void touch(int third, float y) {
        if (third >= 0 && third < lowest.length && !Float.isNaN(y)) {
            lowest[third] = Math.min(lowest[third], y);
            highest[third] = Math.max(highest[third], y);
        }
    }

    private void sweepPen(int from, int to) {
        for (int third = from; third < to; third++) {
            tops[third] = lowest[third] - halfWidth;
            bottoms[third] = highest[third] + halfWidth;
        }
        for (int offset = 1; offset <= margin; offset++) {
            float reach = halfWidth * (1 - (1 - SHOULDER) * offset * offset / (margin * margin));
            for (int third = from; third < to; third++) {
                tops[third] = Math.min(tops[third], Math.min(lowest[third - offset], lowest[third + offset]) - reach);
                bottoms[third] =
                        Math.max(bottoms[third], Math.max(highest[third - offset], highest[third + offset]) + reach);
            }
        }
    }

    /** Works in 256ths of a pixel's height. */
    private void inkColumn(int x, int rgb) {
        int third = x * THIRDS + margin;
        int topA = (int) (tops[third] * 256),
                topB = (int) (tops[third + 1] * 256),
                topC = (int) (tops[third + 2] * 256);
        int endA = (int) (bottoms[third] * 256),
                endB = (int) (bottoms[third + 1] * 256),
                endC = (int) (bottoms[third + 2] * 256);
        int first = Math.max(raster.clipTop, Math.min(topA, Math.min(topB, topC)) >> 8);
        int last = Math.min(raster.clipBottom - 1, Math.max(endA, Math.max(endB, endC)) >> 8);
        int[] pixels = raster.pixels;
        for (int y = first; y <= last; y++) {
            int covered = overlap(topA, endA, y << 8) + overlap(topB, endB, y << 8) + overlap(topC, endC, y << 8);
            int at = y * raster.width + x;
            pixels[at] = Raster.blend(pixels[at], rgb, covered / THIRDS);
        }
    }

    private static int overlap(int top, int end, int pixelTop) {
        return Math.max(0, Math.min(end, pixelTop + 256) - Math.max(top, pixelTop));
    }
}
