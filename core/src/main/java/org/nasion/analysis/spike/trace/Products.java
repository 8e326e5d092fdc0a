package org.nasion.analysis.spike.trace;

/** The dot products of several rows with one vector, four at a time, because a single sum waits on itself. */
public final class Products {
    private Products() {}

    /** Of the first {@code count} rows. */
    public static void of(float[][] rows, int count, float[] vector, float[] products) {
        for (int first = 0; first < count; first += 4) {
            ofFour(rows, first, count - 1, vector, vector.length, products);
        }
    }

    /** Of a square matrix with zeros above its diagonal. */
    static void ofTriangle(float[][] rows, float[] vector, float[] products) {
        for (int first = 0; first < rows.length; first += 4) {
            ofFour(rows, first, rows.length - 1, vector, Math.min(rows.length, first + 4), products);
        }
    }

    private static void ofFour(float[][] rows, int first, int last, float[] vector, int length, float[] products) {
        int second = Math.min(first + 1, last), third = Math.min(first + 2, last), fourth = Math.min(first + 3, last);
        float[] p = rows[first], q = rows[second], r = rows[third], s = rows[fourth];
        float a = 0, b = 0, c = 0, d = 0;
        for (int i = 0; i < length; i++) {
            float value = vector[i];
            a += p[i] * value;
            b += q[i] * value;
            c += r[i] * value;
            d += s[i] * value;
        }
        products[first] = a;
        products[second] = b;
        products[third] = c;
        products[fourth] = d;
    }
}
