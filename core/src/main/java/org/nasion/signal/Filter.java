package org.nasion.signal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.base.Internal;
import org.nasion.base.scratch.Scratch;
import uk.me.berndporr.iirj.Biquad;
import uk.me.berndporr.iirj.Butterworth;

/**
 * A causal filter in second-order sections. Each run starts as if the first sample had always been there, so an offset
 * causes no transient. It keeps no state, and threads may share it.
 */
public final class Filter {
    public static final Filter NONE = new Filter(List.of());

    private record Section(double b0, double b1, double b2, double a1, double a2) {
        boolean isFirstOrderHighPass() {
            return b2 == 0 && a2 == 0 && b1 == -b0;
        }

        double steadyGain() {
            return (b0 + b1 + b2) / (1 + a1 + a2);
        }
    }

    private final List<Section> sections;

    private Filter(List<Section> sections) {
        this.sections = sections;
    }

    /** A Butterworth high-pass. Order 1 is the clinical low filter. */
    public static Filter highPass(int order, double cornerHz, double rateHz) {
        Butterworth design = new Butterworth();
        design.highPass(order, rateHz, cornerHz);
        return of(design);
    }

    /** A Butterworth low-pass; no filter when the corner is at or beyond what the rate holds. */
    public static Filter lowPass(int order, double cornerHz, double rateHz) {
        if (cornerHz >= 0.49 * rateHz) {
            return NONE;
        }
        Butterworth design = new Butterworth();
        design.lowPass(order, rateHz, cornerHz);
        return of(design);
    }

    /** A second-order notch; no filter when it lies beyond what the rate holds. */
    public static Filter notch(double centreHz, double widthHz, double rateHz) {
        if (centreHz >= rateHz / 2) {
            return NONE;
        }
        double cosine = Math.cos(2 * Math.PI * centreHz / rateHz);
        double gain = 1 / (1 + Math.tan(Math.PI * widthHz / rateHz));
        return new Filter(List.of(new Section(gain, -2 * gain * cosine, gain, -2 * gain * cosine, 2 * gain - 1)));
    }

    private static Filter of(Butterworth design) {
        return new Filter(IntStream.range(0, design.getNumBiquads())
                .mapToObj(index -> {
                    Biquad stage = design.getBiquad(index);
                    double a0 = stage.getA0();
                    return new Section(
                            stage.getB0() / a0,
                            stage.getB1() / a0,
                            stage.getB2() / a0,
                            stage.getA1() / a0,
                            stage.getA2() / a0);
                })
                .toList());
    }

    public Filter then(Filter next) {
        return new Filter(
                Stream.concat(sections.stream(), next.sections.stream()).toList());
    }

    public float[] apply(float[] row) {
        return apply(new float[][] {row})[0];
    }

    /** Filtered copies of rows of equal length. Much faster than a row at a time. */
    public float[][] apply(float[][] rows) {
        float[][] filtered = new float[rows.length][];
        Arrays.setAll(filtered, row -> new float[rows[row].length]);
        apply(rows, filtered);
        return filtered;
    }

    /** The same in arrays from {@link Scratch}. */
    @Internal
    public float[][] applyLent(float[][] rows) {
        float[][] filtered = Scratch.dirtyRows(rows.length, rows.length == 0 ? 0 : rows[0].length);
        apply(rows, filtered);
        return filtered;
    }

    public void applyInPlace(float[][] rows) {
        apply(rows, rows);
    }

    private void apply(float[][] rows, float[][] into) {
        for (int row = 0; row < rows.length && rows[0].length > 0; row += 3) {
            float[][] from = threeFrom(rows, row), to = threeFrom(into, row);
            for (int index = 0; index < sections.size(); index++) {
                Section section = sections.get(index);
                if (section.isFirstOrderHighPass()) {
                    runFirstOrder(section, from, to);
                } else if (row == rows.length - 1
                        && index + 1 < sections.size()
                        && !sections.get(index + 1).isFirstOrderHighPass()) {
                    runTwo(section, sections.get(++index), from[0], to[0]);
                } else {
                    run(section, from, to);
                }
                from = to;
            }
            for (int one = 0; sections.isEmpty() && one < from.length; one++) {
                System.arraycopy(from[one], 0, to[one], 0, to[one].length);
            }
        }
    }

    private static float[][] threeFrom(float[][] rows, int row) {
        int last = rows.length - 1;
        return new float[][] {rows[row], rows[Math.min(row + 1, last)], rows[Math.min(row + 2, last)]};
    }

    /** Filtered copies with no delay: forwards, then backwards, which squares the gain. */
    public float[][] applyZeroPhase(float[][] rows) {
        float[][] copies = apply(rows);
        Arrays.stream(copies).forEach(Filter::reverse);
        applyInPlace(copies);
        Arrays.stream(copies).forEach(Filter::reverse);
        return copies;
    }

    private static void reverse(float[] row) {
        for (int left = 0, right = row.length - 1; left < right; left++, right--) {
            float kept = row[left];
            row[left] = row[right];
            row[right] = kept;
        }
    }

    /** What {@link #run} does for the clinical low filter, in half the arithmetic. */
    private static void runFirstOrder(Section section, float[][] from, float[][] to) {
        float[] p = from[0], q = from[1], r = from[2], pOut = to[0], qOut = to[1], rOut = to[2];
        double gain = section.b0(), pole = -section.a1();
        double p1 = p[0], q1 = q[0], r1 = r[0];
        double py = 0, qy = 0, ry = 0;
        for (int i = 0; i < p.length; i++) {
            double px = p[i], qx = q[i], rx = r[i];
            py = (gain * (px - p1) + 1e-15) + pole * py;
            qy = (gain * (qx - q1) + 1e-15) + pole * qy;
            ry = (gain * (rx - r1) + 1e-15) + pole * ry;
            p1 = px;
            q1 = qx;
            r1 = rx;
            pOut[i] = (float) py;
            qOut[i] = (float) qy;
            rOut[i] = (float) ry;
        }
    }

    /** What {@link #run} does, for a row that has no company: two sections fill each other's waits. */
    private static void runTwo(Section one, Section next, float[] from, float[] to) {
        double b0 = one.b0(), b1 = one.b1(), b2 = one.b2(), a1 = one.a1(), a2 = one.a2();
        double c0 = next.b0(), c1 = next.b1(), c2 = next.b2(), d1 = next.a1(), d2 = next.a2();
        double p1 = (one.steadyGain() - b0) * from[0], p2 = (b2 - a2 * one.steadyGain()) * from[0];
        float start = (float) (b0 * from[0] + p1);
        double q1 = (next.steadyGain() - c0) * start, q2 = (c2 - d2 * next.steadyGain()) * start;
        for (int i = 0; i < from.length; i++) {
            double px = from[i], py = b0 * px + p1;
            p1 = (b1 * px + p2) - a1 * py;
            p2 = (b2 * px + 1e-15) - a2 * py;
            double qx = (float) py, qy = c0 * qx + q1;
            q1 = (c1 * qx + q2) - d1 * qy;
            q2 = (c2 * qx + 1e-15) - d2 * qy;
            to[i] = (float) qy;
        }
    }

    /**
     * Transposed direct form II on three rows at once, because one row alone waits on its own feedback. The rows may be
     * the same array. The tiny bias keeps a flat stretch from decaying into slow subnormal numbers.
     */
    private static void run(Section section, float[][] from, float[][] to) {
        float[] p = from[0], q = from[1], r = from[2], pOut = to[0], qOut = to[1], rOut = to[2];
        double b0 = section.b0(), b1 = section.b1(), b2 = section.b2(), a1 = section.a1(), a2 = section.a2();
        double gain = section.steadyGain();
        double first = gain - b0, second = b2 - a2 * gain;
        double p1 = first * p[0],
                p2 = second * p[0],
                q1 = first * q[0],
                q2 = second * q[0],
                r1 = first * r[0],
                r2 = second * r[0];
        for (int i = 0; i < p.length; i++) {
            double px = p[i], qx = q[i], rx = r[i];
            double py = b0 * px + p1, qy = b0 * qx + q1, ry = b0 * rx + r1;
            p1 = (b1 * px + p2) - a1 * py;
            q1 = (b1 * qx + q2) - a1 * qy;
            r1 = (b1 * rx + r2) - a1 * ry;
            p2 = (b2 * px + 1e-15) - a2 * py;
            q2 = (b2 * qx + 1e-15) - a2 * qy;
            r2 = (b2 * rx + 1e-15) - a2 * ry;
            pOut[i] = (float) py;
            qOut[i] = (float) qy;
            rOut[i] = (float) ry;
        }
    }
}
