package org.nasion.analysis.seizure.detect;

import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Block;

/**
 * Three levels of the paper's Haar transform in the middle second of each window, without the levels between them. Lanes
 * run by window, then row.
 */
final class HaarDetails {
    /** An eighth of a second holds one coefficient of the fourth level. */
    private static final int PARTS = 8, PART_SAMPLES = Block.SLOW_HZ / PARTS;

    private static final float FIRST_SCALE = (float) Math.sqrt(1.0 / 2);
    private static final float FOURTH_SCALE = (float) Math.sqrt(1.0 / 16);
    private static final float FIFTH_SCALE = (float) Math.sqrt(1.0 / 32);

    private final float[] fourth;
    private final float[] fifth;
    private final float[] unevenness;
    private final float[] finest = new float[PARTS];

    /** @param microvolts by row, at 128 Hz */
    HaarDetails(float[][] microvolts, int windows, float floor) {
        fourth = Scratch.dirtyFloats(microvolts.length * windows);
        fifth = Scratch.dirtyFloats(fourth.length);
        unevenness = Scratch.dirtyFloats(fourth.length);
        for (int row = 0; row < microvolts.length; row++) {
            for (int window = 0; window < windows; window++) {
                int from = window * Block.SLOW_HZ + Block.SLOW_HZ / 2;
                measure(microvolts[row], from, window * microvolts.length + row, floor);
            }
        }
    }

    /** The mean absolute detail of level 4. */
    float[] fourth() {
        return fourth;
    }

    float[] fifth() {
        return fifth;
    }

    /** The mean absolute deviation of the finest detail between the eighths of a second, as a share of its mean. */
    float[] unevenness() {
        return unevenness;
    }

    private void measure(float[] row, int from, int lane, float floor) {
        float firsts = 0, fourths = 0, fifths = 0, previous = 0;
        for (int part = 0; part < PARTS; part++) {
            int at = from + part * PART_SAMPLES;
            float a = row[at], b = row[at + 1], c = row[at + 2], d = row[at + 3];
            float e = row[at + 4], f = row[at + 5], g = row[at + 6], h = row[at + 7];
            float early = ((a + b) + (c + d)) + ((e + f) + (g + h));
            float steps = (Math.abs(a - b) + Math.abs(c - d)) + (Math.abs(e - f) + Math.abs(g - h));
            float s = row[at + 8], t = row[at + 9], u = row[at + 10], v = row[at + 11];
            float w = row[at + 12], x = row[at + 13], y = row[at + 14], z = row[at + 15];
            float late = ((s + t) + (u + v)) + ((w + x) + (y + z));
            steps += (Math.abs(s - t) + Math.abs(u - v)) + (Math.abs(w - x) + Math.abs(y - z));
            finest[part] = steps * (FIRST_SCALE * 2 / PART_SAMPLES);
            firsts += finest[part];
            fourths += Math.abs(early - late);
            if (part % 2 == 1) {
                fifths += Math.abs(previous - (early + late));
            }
            previous = early + late;
        }
        float mean = firsts / PARTS;
        float deviations = 0;
        for (float detail : finest) {
            deviations += Math.abs(detail - mean);
        }
        fourth[lane] = fourths * (FOURTH_SCALE / PARTS);
        fifth[lane] = fifths * (FIFTH_SCALE * 2 / PARTS);
        unevenness[lane] = deviations / PARTS / (floor + mean);
    }
}
