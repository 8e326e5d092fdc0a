package org.nasion.ui.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.HPos;
import javafx.scene.paint.Color;

/** Draws on a {@link Surface}, in JavaFX's pixels whatever the screen's scale. Whatever lies outside is cut off. */
@Deprecated
public final class Painter {
    private static final double DASH = 3;

    private final Raster raster;
    private final CurveRasteriser curves;
    private final Captions captions;
    private final Palette palette;
    private final double scale;
    private final double originY;
    private final List<Runnable> covers = new ArrayList<>();

    Painter(Raster raster, CurveRasteriser curves, Captions captions, Palette palette, double scale, double originY) {
        this.raster = raster;
        this.curves = curves;
        this.captions = captions;
        this.palette = palette;
        this.scale = scale;
        this.originY = originY;
    }

    public Palette palette() {
        return palette;
    }

    /** Lays down the ink that is given for this surface's size. */
    public void ink(Function<Ink.Size, Ink> ink) {
        ink(0, ink);
    }

    /** The same, but none above {@code top}, and none over the boxes of labels. */
    public void ink(double top, Function<Ink.Size, Ink> ink) {
        ink.apply(new Ink.Size(raster.width, raster.height, scale)).layOn(raster, snap(originY + top));
        covers.forEach(Runnable::run);
        covers.clear();
    }

    /** Draws within a band of the full width, whose top becomes y = 0. */
    public void inBand(double top, double height, Consumer<Painter> drawing) {
        int clipTop = raster.clipTop;
        int clipBottom = raster.clipBottom;
        raster.clipTop = Math.max(clipTop, snap(originY + top));
        raster.clipBottom = Math.min(clipBottom, snap(originY + top + height));
        try {
            drawing.accept(new Painter(raster, curves, captions, palette, scale, originY + top));
        } finally {
            raster.clipTop = clipTop;
            raster.clipBottom = clipBottom;
        }
    }

    /** A rectangle on whole pixels, never less than one wide and high.  */
    public void fill(double x, double y, double width, double height, Color colour) {
        int left = snap(x);
        int top = snap(originY + y);

        raster.fill(
                left,
                top,
                Math.max(left + 1, snap(x + width)),
                height == 1 ? top + (int) Math.max(1, scale) : Math.max(top + 1, snap(originY + y + height)),
                rgb(colour),
                alpha(colour));
    }

    /** A crisp vertical line. */
    public void rule(double x, double top, double bottom, Color colour, boolean dashed) {
        double step = dashed ? 2 * DASH : bottom - top;
        int left = snap(x);
        for (double y = top; y < bottom; y += step) {
            double end = dashed ? Math.min(y + DASH, bottom) : bottom;
            raster.fill(
                    left,
                    snap(originY + y),
                    left + (int) Math.max(1, scale),
                    snap(originY + end),
                    rgb(colour),
                    alpha(colour));
        }
    }

    public void outline(double x, double y, double width, double height, Color colour, boolean dashed) {
        rule(x, y, y + height, colour, dashed);
        rule(x + width - 1, y, y + height, colour, dashed);
        double end = Math.min(x + width - 1, raster.width / scale);
        double step = dashed ? 2 * DASH : width;
        for (double from = Math.max(0, x + 1); from < end; from += step) {
            double length = Math.min(dashed ? DASH : width, end - from);
            fill(from, y, length, 1, colour);
            fill(from, y + height - 1, length, 1, colour);
        }
    }

    /** A smooth line with round ends, for short strokes; a signal is far quicker as a {@link #curve}. */
    public void line(double x1, double y1, double x2, double y2, double width, Color colour) {
        double fromX = x1 * scale, fromY = (originY + y1) * scale;
        double runX = (x2 - x1) * scale, runY = (y2 - y1) * scale;
        double squared = Math.max(1e-9, runX * runX + runY * runY);
        double radius = width * scale / 2;
        raster.fill(
                (x, y) -> {
                    double along = Math.max(0, Math.min(1, ((x - fromX) * runX + (y - fromY) * runY) / squared));
                    double offX = x - fromX - along * runX, offY = y - fromY - along * runY;
                    return Math.sqrt(offX * offX + offY * offY) - radius;
                },
                fromX + Math.min(0, runX) - radius,
                fromY + Math.min(0, runY) - radius,
                fromX + Math.max(0, runX) + radius,
                fromY + Math.max(0, runY) + radius,
                rgb(colour),
                alpha(colour));
    }

    /**
     * An opaque smooth line through value i at x = firstX + i * stepX, y = zeroY + value * gain, keeping each pixel's
     * extremes. NaN breaks it.
     */
    public void curve(float[] values, double firstX, double stepX, double zeroY, double gain, Color colour) {
        curves.draw(values, firstX * scale, stepX * scale, (originY + zeroY) * scale, gain * scale, rgb(colour));
    }

    public void symbol(Symbol symbol, double centreX, double centreY, double radius, Color colour) {
        double atX = centreX * scale, atY = (originY + centreY) * scale, size = radius * scale, reach = 1.25 * size;
        raster.fill(
                (x, y) -> size * symbol.distance((x - atX) / size, (y - atY) / size),
                atX - reach,
                atY - reach,
                atX + reach,
                atY + reach,
                rgb(colour),
                alpha(colour));
    }

    /** One line of small text, centred on {@code middleY}, over everything else. Keep to a few dozen a page. */
    public void text(String text, double x, double middleY, HPos alignment, Color colour) {
        captions.add(text, x, originY + middleY, alignment, colour);
    }

    /** A filled box that also removes the text drawn so far beneath it, for a label that must be legible. */
    public void cover(double x, double y, double width, double height, Color colour) {
        fill(x, y, width, height, colour);
        covers.add(() -> fill(x, y, width, height, colour));
        captions.removeWithin(x, originY + y, width, height);
    }

    /** Stretches ARGB pixels, row by row, over a box at the origin. Those that are 0 are left out. */
    public void picture(int[] argb, int columns, double width, double height) {
        raster.stretch(argb, columns, snap(originY), snap(width), snap(originY + height) - snap(originY));
    }

    public double textWidth(String text) {
        return captions.widthOf(text);
    }

    private int snap(double position) {
        return (int) Math.round(Math.max(-1e8, Math.min(1e8, position * scale)));
    }

    static int rgb(Color colour) {
        return (int) Math.round(colour.getRed() * 255) << 16
                | (int) Math.round(colour.getGreen() * 255) << 8
                | (int) Math.round(colour.getBlue() * 255);
    }

    private static int alpha(Color colour) {
        return (int) Math.round(colour.getOpacity() * Raster.OPAQUE);
    }
}
