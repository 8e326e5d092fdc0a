package org.nasion.trend.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nasion.mark.MarkKind;

/**
 * One lane.
 *
 * @param key names it in preferences and, with a row's name, in the table
 * @param hidden the steps that artifact spoils, which the lane leaves out
 */
public record Plot(String key, String title, Style style, Scale scale, List<Row> rows, BitSet hidden) {
    /** Whether no value is known, as for the heart rate without an ECG. */
    public boolean isEmpty() {
        return rows.stream()
                .allMatch(row ->
                        IntStream.range(0, row.values().length).allMatch(step -> Float.isNaN(row.values()[step])));
    }

    /** How a lane is drawn. */
    public enum Style {
        /** The rows are bands of 1 Hz from 1 Hz up, and the value is a colour. */
        SPECTRUM,
        /** The same, from blue through white to red. */
        TWO_SIDED_SPECTRUM,
        /** Each two rows are a band's lower and upper margin. */
        BANDS,
        /** A bar from the middle: upwards and blue below one half, downwards and red above it. */
        BALANCE,
        LINES,
        /** Each row has a strip of its own, with bars. */
        BARS;

        public boolean isSpectrum() {
            return this == SPECTRUM || this == TWO_SIDED_SPECTRUM;
        }
    }

    /** How the steps that share a pixel become one value. */
    public enum Summary {
        MEAN,
        /** So that a short event stays in sight in a long recording. */
        PEAK,
        /** The peak, drawn as a bar of full height wherever it is above zero. */
        FLAG
    }

    /** A value for each step of the grid; NaN where none is known. */
    public record Row(String name, Tint tint, Summary summary, float[] values) {
        public static Row of(String name, Tint tint, float[] values) {
            return new Row(name, tint, Summary.MEAN, values);
        }
    }

    /** {@code share} takes a value to the range from 0 to 1. The ticks are values worth labelling, the least first. */
    public record Scale(String unit, List<Double> ticks, DoubleUnaryOperator share) {
        public static Scale linear(String unit, double least, double most) {
            return new Scale(unit, List.of(least, (least + most) / 2, most), value -> (value - least) / (most - least));
        }

        public double shareOf(double value) {
            return Math.max(0, Math.min(1, share.applyAsDouble(value)));
        }

        /** A unit of % shows a share from 0 to 1 as a percentage. */
        public String number(double value) {
            double shown = unit.equals("%") ? 100 * value : value;
            return new BigDecimal(shown)
                    .round(new MathContext(Math.abs(shown) < 10 ? 2 : 3))
                    .setScale(2, RoundingMode.HALF_EVEN)
                    .stripTrailingZeros()
                    .toPlainString();
        }
    }

    /** A colour for light paper and one for the dark theme. */
    public record Tint(int lightRgb, int darkRgb) {
        public static final Tint LEFT = new Tint(0x1F56C4, 0x8DBFFF);
        public static final Tint RIGHT = new Tint(0xC22F35, 0xFFA79E);
        public static final Tint PLAIN = new Tint(0x3D444D, 0xD5DCE4);
        public static final Tint HEART = new Tint(0x1F6F45, 0x74CF94);

        public static Tint of(MarkKind kind) {
            return new Tint(kind.look().lightRgb(), kind.look().darkRgb());
        }

        public int rgb(boolean dark) {
            return dark ? darkRgb : lightRgb;
        }
    }

    public static Plot of(String key, String title, Style style, Scale scale, List<Row> rows) {
        return new Plot(key, title, style, scale, rows, new BitSet());
    }

    /** Rows of 1 Hz each, from the columns at {@code first} on. */
    public static List<Row> bands(float[][] columns, int first, int count, Summary summary) {
        return IntStream.range(0, count)
                .mapToObj(band -> new Row((band + 1) + " Hz", Tint.PLAIN, summary, columns[first + band]))
                .toList();
    }
}
