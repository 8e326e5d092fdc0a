package org.nasion.trend.plot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nasion.recording.Span;

/**
 * A stretch of a lane as pixels, on a clear ground. A column of which artifact has left nothing is grey.
 *
 * @param values for each row, its value in each column of pixels
 * @param argb row after row from the top; 0 where nothing is drawn
 */
public record PlotPicture(Plot plot, int width, int height, float[][] values, int[] argb) {
    /** Dark blue through green to yellow, rising evenly in lightness. */
    private static final int[] RISING = ramp(0x151A3D, 0x2C3F86, 0x25789B, 0x2FAE8B, 0x9BD650, 0xFDF07A);

    private static final int[] TWO_SIDED = ramp(0x1F56C4, 0xFFFFFF, 0xC22F35);
    private static final int OPAQUE = 0xFF000000;

    /** A text beside the lane, at a share of its height from the top. */
    public record Label(String text, double share) {}

    public static PlotPicture of(Plot plot, Grid grid, Span span, int width, int height, boolean dark) {
        int[] edges = new int[width + 1];
        Arrays.setAll(edges, x ->
                (int) ((span.startMicros() + (double) span.durationMicros() * x / width) / (double) grid.stepMicros()));
        float[][] values = plot.rows().stream()
                .map(row -> summed(row, plot.hidden(), edges))
                .toArray(float[][]::new);
        PlotPicture picture = new PlotPicture(plot, width, height, values, new int[width * height]);
        for (int x = 0; x < width; x++) {
            if (plot.hidden().nextClearBit(edges[x]) >= Math.max(edges[x] + 1, edges[x + 1])) {
                picture.bar(x, 0, 1, dark ? 0x3D444D : 0xC9CFD6);
            } else {
                picture.draw(x, dark);
            }
        }
        return picture;
    }

    private static float[] summed(Plot.Row row, BitSet hidden, int[] edges) {
        float[] all = row.values();
        float[] columns = new float[edges.length - 1];
        boolean mean = row.summary() == Plot.Summary.MEAN;
        int nextHidden = -1;
        for (int x = 0; x < columns.length; x++) {
            int end = Math.min(all.length, Math.max(edges[x] + 1, edges[x + 1]));
            float total = mean ? 0 : Float.NEGATIVE_INFINITY;
            int count = 0;
            for (int step = edges[x]; step < end; step++) {
                if (nextHidden < step) {
                    nextHidden = hidden.nextSetBit(step) & Integer.MAX_VALUE;
                }
                if (step != nextHidden && !Float.isNaN(all[step])) {
                    total = mean ? total + all[step] : all[step] > total ? all[step] : total;
                    count++;
                }
            }
            columns[x] = count == 0 ? Float.NaN : mean ? total / count : total;
        }
        return columns;
    }

    private void draw(int x, boolean dark) {
        double strip = 1.0 / values.length;
        for (int row = 0; row < values.length; row++) {
            double share = plot.scale().shareOf(values[row][x]);
            int rgb = plot.rows().get(row).tint().rgb(dark);
            if (Double.isNaN(share)) {
                continue;
            }
            switch (plot.style()) {
                case SPECTRUM, TWO_SIDED_SPECTRUM ->
                    bar(x, row * strip, (row + 1) * strip, colourOf(plot.style(), share));
                case BALANCE -> bar(x, 0.5, 1 - share, (share < 0.5 ? Plot.Tint.LEFT : Plot.Tint.RIGHT).rgb(dark));
                case BANDS -> {
                    if (row % 2 == 1) {
                        band(x, plot.scale().shareOf(values[row - 1][x]), share, rgb, dark);
                    }
                }
                case BARS -> {
                    if (values[row][x] > 0) {
                        double foot = 1 - (row + 1) * strip;
                        bar(x, foot, foot + 0.85 * strip * Math.max(0.15, share), rgb);
                    }
                }
                case LINES -> line(row, x, share, rgb);
            }
        }
    }

    private void line(int row, int x, double share, int rgb) {
        if (plot.rows().get(row).summary() != Plot.Summary.FLAG) {
            double before =
                    x > 0 && !Float.isNaN(values[row][x - 1]) ? plot.scale().shareOf(values[row][x - 1]) : share;
            bar(x, Math.min(before, share) - 0.75 / height, Math.max(before, share) + 0.75 / height, rgb);
        } else if (values[row][x] > 0) {
            bar(Math.max(0, x - 1), 0, 1, rgb);
            bar(x, 0, 1, rgb);
        }
    }

    /** Where two sides' bands overlap, their colours mix. */
    private void band(int x, double lower, double upper, int rgb, boolean dark) {
        int pale = mixed(rgb, dark ? 0x161B22 : 0xFFFFFF, 0.35);
        for (int y = top(upper); y < bottom(lower, upper); y++) {
            argb[y * width + x] = argb[y * width + x] == 0 ? pale : mixed(argb[y * width + x], rgb, 0.5);
        }
    }

    /** Between two shares of the height from the foot, and never less than a pixel. */
    private void bar(int x, double one, double other, int rgb) {
        double upper = Math.max(one, other);
        for (int y = top(upper), end = bottom(Math.min(one, other), upper); y < end; y++) {
            argb[y * width + x] = OPAQUE | rgb;
        }
    }

    private int top(double upper) {
        return (int) Math.max(0, Math.min(height - 1, Math.round((1 - upper) * height)));
    }

    private int bottom(double lower, double upper) {
        return (int) Math.min(height, Math.max(top(upper) + 1, Math.round((1 - lower) * height)));
    }

    /** The colour of a share of a spectrum's scale. */
    public static int colourOf(Plot.Style style, double share) {
        int[] ramp = style == Plot.Style.SPECTRUM ? RISING : TWO_SIDED;
        return ramp[(int) (share * (ramp.length - 1))];
    }

    private static int[] ramp(int... stops) {
        return IntStream.range(0, 128)
                .map(step -> {
                    double place = step / 128.0 * (stops.length - 1);
                    return mixed(stops[(int) place], stops[(int) place + 1], place % 1);
                })
                .toArray();
    }

    private static int mixed(int one, int other, double shareOfOther) {
        int rgb = OPAQUE;
        for (int shift = 0; shift < 24; shift += 8) {
            rgb |= (int) ((one >> shift & 0xFF) * (1 - shareOfOther) + (other >> shift & 0xFF) * shareOfOther) << shift;
        }
        return rgb;
    }

    /** What the vertical axis means: frequencies, the rows' names, or values. */
    public List<Label> axis() {
        int rows = values.length;
        if (plot.style().isSpectrum()) {
            return List.of(new Label(rows + 1 + " Hz", 0), new Label("10", 1 - 9.0 / rows), new Label("1", 1));
        }
        if (plot.style() == Plot.Style.BARS) {
            return IntStream.range(0, rows)
                    .mapToObj(row -> new Label(plot.rows().get(row).name(), (row + 0.55) / rows))
                    .toList();
        }
        if (plot.style() == Plot.Style.BALANCE) {
            return List.of(new Label("L", 0), new Label("R", 1));
        }
        return plot.scale().ticks().stream()
                .map(tick ->
                        new Label(plot.scale().number(tick), 1 - plot.scale().shareOf(tick)))
                .sorted(Comparator.comparingDouble(Label::share))
                .toList();
    }

    /** The unit, with the range where the axis does not give it. */
    public String range() {
        Plot.Scale scale = plot.scale();
        boolean onAxis = plot.style() == Plot.Style.LINES || plot.style() == Plot.Style.BANDS;
        return onAxis || scale.unit().isEmpty()
                ? scale.unit()
                : scale.number(scale.ticks().get(0)) + " to "
                        + scale.number(scale.ticks().get(scale.ticks().size() - 1)) + " " + scale.unit();
    }

    /** The values at a pixel, in words. */
    public String describe(int x, int y, UnaryOperator<String> naming) {
        int spectral = (height - 1 - y) * values.length / height;
        String text = IntStream.range(0, values.length)
                .filter(row -> !Float.isNaN(values[row][x]) && (!plot.style().isSpectrum() || row == spectral))
                .filter(row -> values[row][x] > 0
                        || (plot.rows().get(row).summary() != Plot.Summary.FLAG
                                && !plot.scale().unit().isEmpty()))
                .mapToObj(row -> inWords(plot.rows().get(row), values[row][x], naming))
                .collect(Collectors.joining(", "));
        return text.isEmpty() && argb[x] != 0 ? "left out, for artifact" : text;
    }

    private String inWords(Plot.Row row, double value, UnaryOperator<String> naming) {
        String name = naming.apply(row.name());
        if (row.summary() == Plot.Summary.FLAG || plot.scale().unit().isEmpty()) {
            return name;
        }
        return (name + " " + plot.scale().number(value) + " " + plot.scale().unit()).strip();
    }
}
