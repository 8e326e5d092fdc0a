package org.nasion.ui.draw;

import java.util.Arrays;

/** ARGB pixels, row by row, with a clip. Coordinates are the screen's own pixels. */
final class Raster {
    static final int OPAQUE = 256;

    final int[] pixels;
    final int width;
    final int height;
    int clipTop;
    int clipBottom;
    /** How many blank pixels have been inked. */
    int inked;

    Raster(int width, int height) {
        this.width = width;
        this.height = height;
        pixels = new int[width * height];
        clipBottom = height;
    }

    /** {@code over} on top of {@code under}, at an alpha from 0 to {@link #OPAQUE}. */
    static int blend(int under, int over, int alpha) {
        int redBlue = ((over & 0xFF00FF) * alpha + (under & 0xFF00FF) * (OPAQUE - alpha)) >>> 8;
        int green = ((over & 0xFF00) * alpha + (under & 0xFF00) * (OPAQUE - alpha)) >>> 8;
        return 0xFF000000 | (redBlue & 0xFF00FF) | (green & 0xFF00);
    }

    /** Adds colour to one pixel, which unlike the other calls may be blank or translucent. */
    void ink(int at, int rgb, int alpha) {
        int under = pixels[at];
        if (alpha == 0) {
            return;
        }
        if (under == 0) {
            pixels[at] = Math.min(0xFF, alpha) << 24 | rgb;
            inked++;
            return;
        }
        int both = alpha + (under >>> 24) * (OPAQUE - alpha) / OPAQUE;
        pixels[at] = Math.min(0xFF, both) << 24 | (blend(under, rgb, OPAQUE * alpha / both) & 0xFFFFFF);
    }

    void fill(int left, int top, int right, int bottom, int rgb, int alpha) {
        int from = Math.max(0, left);
        int to = Math.min(width, right);
        for (int y = Math.max(clipTop, top); y < Math.min(clipBottom, bottom) && from < to; y++) {
            if (alpha >= OPAQUE) {
                Arrays.fill(pixels, y * width + from, y * width + to, 0xFF000000 | rgb);
            } else {
                for (int i = y * width + from; i < y * width + to; i++) {
                    pixels[i] = blend(pixels[i], rgb, alpha);
                }
            }
        }
    }

    void stretch(int[] argb, int columns, int top, int boxWidth, int boxHeight) {
        int rows = argb.length / columns;
        for (int y = Math.max(clipTop, top); y < Math.min(clipBottom, top + boxHeight); y++) {
            int row = (2 * (y - top) + 1) * rows / (2 * boxHeight) * columns;
            for (int x = 0; x < Math.min(width, boxWidth); x++) {
                int colour = argb[row + (2 * x + 1) * columns / (2 * boxWidth)];
                if (colour != 0) {
                    pixels[y * width + x] = colour;
                }
            }
        }
    }

    /** The signed distance from a point to a shape's edge, negative inside. */
    @FunctionalInterface
    interface Shape {
        double distance(double x, double y);
    }

    /** Fills a shape that lies within the box, with smooth edges. */
    void fill(Shape shape, double left, double top, double right, double bottom, int rgb, int alpha) {
        for (int y = (int) Math.max(clipTop, top - 1); y < Math.min(clipBottom, bottom + 1); y++) {
            for (int x = (int) Math.max(0, left - 1); x < Math.min(width, right + 1); x++) {
                double coverage = Math.min(1, 0.5 - shape.distance(x + 0.5, y + 0.5));
                if (coverage > 0) {
                    pixels[y * width + x] = blend(pixels[y * width + x], rgb, (int) (coverage * alpha));
                }
            }
        }
    }
}
