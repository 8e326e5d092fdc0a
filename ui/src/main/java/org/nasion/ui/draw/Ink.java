package org.nasion.ui.draw;

import java.util.Arrays;
import javafx.scene.paint.Color;

/** Curves that are already rasterised, as the pixels that they touch. Laying them on a surface takes a tenth of the time. */
@Deprecated
public final class Ink {
    /** A surface's size in the screen's own pixels, and how many of those make one of JavaFX's. */
    public record Size(int width, int height, double scale) {}

    /** Makes ink for surfaces of one size, on any one thread at a time. */
    public static final class Maker {
        private final Size size;
        private final Raster raster;
        private final CurveRasteriser curves;

        public Maker(Size size) {
            this.size = size;
            raster = new Raster(size.width(), size.height());
            curves = new CurveRasteriser(raster, size.scale());
        }

        public Size size() {
            return size;
        }

        /** As {@link Painter#curve}. */
        public void curve(float[] values, double firstX, double stepX, double zeroY, double gain, Color colour) {
            double scale = size.scale();
            curves.draw(values, firstX * scale, stepX * scale, zeroY * scale, gain * scale, Painter.rgb(colour));
        }

        /** Takes what was drawn, and leaves the maker blank. */
        public Ink lift() {
            int[] pixels = raster.pixels;
            int[] places = new int[raster.inked];
            int[] colours = new int[raster.inked];
            int count = 0;
            for (int at = 0; at < pixels.length; at++) {
                if (pixels[at] != 0) {
                    places[count] = at;
                    colours[count++] = pixels[at];
                    pixels[at] = 0;
                }
            }
            raster.inked = 0;
            return new Ink(places, colours);
        }
    }

    private final int[] places;
    private final int[] colours;

    private Ink(int[] places, int[] colours) {
        this.places = places;
        this.colours = colours;
    }

    /** Only the rows from {@code top} down. */
    void layOn(Raster raster, int top) {
        int[] pixels = raster.pixels;
        int found = Arrays.binarySearch(places, top * raster.width);
        for (int i = found < 0 ? -found - 1 : found; i < places.length; i++) {
            int alpha = colours[i] >>> 24;
            pixels[places[i]] = Raster.blend(pixels[places[i]], colours[i], alpha + (alpha >> 7));
        }
    }
}
