package org.nasion.signal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        float[][] copies = Arrays.stream(rows).map(float[]::clone).toArray(float[][]::new);
        applyInPlace(copies);
        return copies;
    }

    public void applyInPlace(float[][] rows) {
        int last = rows.length - 1;
        for (int row = 0; row <= last && rows[0].length > 0; row += 3) {
            for (Section section : sections) {
                float[] p = rows[row], q = rows[Math.min(row + 1, last)], r = rows[Math.min(row + 2, last)];
                if (section.isFirstOrderHighPass()) {
                    runFirstOrder(section, p, q, r);
                } else {
                    run(section, p, q, r);
                }
            }
        }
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
    private static void runFirstOrder(Section section, float[] p, float[] q, float[] r) {
        double gain = section.b0(), pole = -section.a1();
        double p1 = -gain * p[0], q1 = -gain * q[0], r1 = -gain * r[0];
        for (int i = 0; i < p.length; i++) {
            double px = gain * p[i], qx = gain * q[i], rx = gain * r[i];
            double py = px + p1, qy = qx + q1, ry = rx + r1;
            p1 = (1e-15 - px) + pole * py;
            q1 = (1e-15 - qx) + pole * qy;
            r1 = (1e-15 - rx) + pole * ry;
            p[i] = (float) py;
            q[i] = (float) qy;
            r[i] = (float) ry;
        }
    }

    /**
     * Transposed direct form II on three rows at once, because one row alone waits on its own feedback. The rows may be
     * the same array. The tiny bias keeps a flat stretch from decaying into slow subnormal numbers.
     */
    private static void run(Section section, float[] p, float[] q, float[] r) {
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
            p[i] = (float) py;
            q[i] = (float) qy;
            r[i] = (float) ry;
        }
    }
}
