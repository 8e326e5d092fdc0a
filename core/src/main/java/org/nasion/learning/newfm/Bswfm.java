package org.nasion.learning.newfm;

/**
 * The bounded sum of three weighted triangular membership functions over one scaled feature. Triangle j stands on
 * vertices j and j + 2 and peaks at vertex j + 1.
 *
 * @param vertices five, ascending
 * @param weights of the triangles "low", "middle" and "high", each 0 to 1
 */
@Deprecated
public record Bswfm(double[] vertices, double[] weights) {
    public static final int TRIANGLES = 3;
    public static final int VERTICES = TRIANGLES + 2;

    private static final int AREA_STEPS = 200;

    public Bswfm {
        if (vertices.length != VERTICES || weights.length != TRIANGLES) {
            throw new IllegalArgumentException("A BSWFM has five vertices and three weights");
        }
    }

    /** The bounded sum. Only two neighbouring triangles are above zero at once, and their memberships add up to 1. */
    public double at(double value) {
        int left = intervalOf(value);
        if (left < 0) {
            return 0;
        }
        double share = (value - vertices[left]) / (vertices[left + 1] - vertices[left]);
        return Math.min(1, (1 - share) * heightAt(left) + share * heightAt(left + 1));
    }

    /** The unweighted membership of the value in one triangle. */
    double membership(int triangle, double value) {
        double peak = vertices[triangle + 1];
        double foot = vertices[value < peak ? triangle : triangle + 2];
        return Math.max(0, (value - foot) / (peak - foot));
    }

    /** The area between 0 and 1 that lies under just one of the two curves, as a share of the area under either. */
    double nonOverlap(Bswfm other) {
        double apart = 0;
        double together = 0;
        for (int step = 0; step < AREA_STEPS; step++) {
            double value = (step + 0.5) / AREA_STEPS;
            apart += Math.abs(at(value) - other.at(value));
            together += Math.max(at(value), other.at(value));
        }
        return together == 0 ? 0 : apart / together;
    }

    /** The number of the last vertex at or below the value; -1 outside the ends. */
    int intervalOf(double value) {
        if (!(value >= vertices[0] && value < vertices[VERTICES - 1])) {
            return -1;
        }
        int left = 0;
        while (value >= vertices[left + 1]) {
            left++;
        }
        return left;
    }

    Bswfm copy() {
        return new Bswfm(vertices.clone(), weights.clone());
    }

    private double heightAt(int vertex) {
        return vertex == 0 || vertex == VERTICES - 1 ? 0 : weights[vertex - 1];
    }
}
