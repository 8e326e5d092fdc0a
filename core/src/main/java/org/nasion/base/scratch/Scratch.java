package org.nasion.base.scratch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends a thread its working arrays, which then stay in the cache and leave nothing to collect. An array is lent until the
 * innermost {@link #scoped} call ends, so it must not become part of a result or of anything static. On a thread that is
 * not {@link #reusing}, every array is simply new.
 *
 * <p>Only an array of the very same length is used again. This is for long rows, not for a few dozen numbers.
 */
public final class Scratch {
    private static final ThreadLocal<Scratch> OF_THREAD = new ThreadLocal<>();

    /** In tests, an array that is read after its time, or before it is written, holds nothing plausible. */
    private static final boolean SPOILS = Scratch.class.desiredAssertionStatus();

    private final Shelf<float[]> floats = new Shelf<>(float[]::new, array -> array.length);
    private final Shelf<double[]> doubles = new Shelf<>(double[]::new, array -> array.length);
    private final Shelf<int[]> ints = new Shelf<>(int[]::new, array -> array.length);
    private final Shelf<byte[]> bytes = new Shelf<>(byte[]::new, array -> array.length);

    private final List<Object> outermost = new ArrayList<>();
    private List<Object> lent = outermost;
    private int depth;

    private Scratch() {}

    /** Does the work with arrays that are kept from one outermost {@link #scoped} call to the next. */
    public static void reusing(Runnable work) {
        Scratch before = OF_THREAD.get();
        OF_THREAD.set(new Scratch());
        try {
            work.run();
        } finally {
            OF_THREAD.set(before);
        }
    }

    /** Takes back, when the work ends, all that it borrowed. */
    public static <T> T scoped(Supplier<T> work) {
        Scratch scratch = OF_THREAD.get();
        if (scratch == null) {
            return work.get();
        }
        List<Object> own = scratch.depth++ == 0 ? scratch.outermost : new ArrayList<>();
        try {
            return scratch.lendingTo(own, work);
        } finally {
            scratch.takeBack(own);
        }
    }

    /** {@link #scoped(Supplier)} for work with no result. */
    public static void scope(Runnable work) {
        scoped(() -> {
            work.run();
            return true;
        });
    }

    /** Lends what the work borrows until the outermost scope ends: for what the analyses of one block share. */
    public static <T> T lasting(Supplier<T> work) {
        Scratch scratch = OF_THREAD.get();
        return scratch == null ? work.get() : scratch.lendingTo(scratch.outermost, work);
    }

    /** Zeros. */
    public static float[] floats(int length) {
        float[] array = dirtyFloats(length);
        Arrays.fill(array, 0);
        return array;
    }

    /** Any values, for an array that is written before it is read. */
    public static float[] dirtyFloats(int length) {
        Scratch scratch = lender();
        return scratch == null ? new float[length] : scratch.lend(scratch.floats, length);
    }

    /** Rows of zeros. */
    public static float[][] rows(int howMany, int samples) {
        float[][] rows = dirtyRows(howMany, samples);
        for (float[] row : rows) {
            Arrays.fill(row, 0);
        }
        return rows;
    }

    /** Rows of any values. */
    public static float[][] dirtyRows(int howMany, int samples) {
        Scratch scratch = lender();
        if (scratch == null) {
            return new float[howMany][samples];
        }
        float[][] rows = new float[howMany][];
        for (int row = 0; row < howMany; row++) {
            rows[row] = scratch.lend(scratch.floats, samples);
        }
        return rows;
    }

    public static float[] copyOf(float[] row) {
        float[] copy = dirtyFloats(row.length);
        System.arraycopy(row, 0, copy, 0, row.length);
        return copy;
    }

    /** Zeros. */
    public static double[] doubles(int length) {
        Scratch scratch = lender();
        if (scratch == null) {
            return new double[length];
        }
        double[] array = scratch.lend(scratch.doubles, length);
        Arrays.fill(array, 0);
        return array;
    }

    /** Zeros. */
    public static int[] ints(int length) {
        Scratch scratch = lender();
        if (scratch == null) {
            return new int[length];
        }
        int[] array = scratch.lend(scratch.ints, length);
        Arrays.fill(array, 0);
        return array;
    }

    /** Any values. */
    public static byte[] dirtyBytes(int length) {
        Scratch scratch = lender();
        return scratch == null ? new byte[length] : scratch.lend(scratch.bytes, length);
    }

    private static @Nullable Scratch lender() {
        Scratch scratch = OF_THREAD.get();
        return scratch == null || scratch.depth == 0 ? null : scratch;
    }

    private <A> A lend(Shelf<A> shelf, int length) {
        A array = shelf.take(length);
        lent.add(array);
        if (SPOILS) {
            spoil(array);
        }
        return array;
    }

    private <T> T lendingTo(List<Object> borrower, Supplier<T> work) {
        List<Object> before = lent;
        lent = borrower;
        try {
            return work.get();
        } finally {
            lent = before;
        }
    }

    private void takeBack(List<Object> arrays) {
        for (int index = arrays.size() - 1; index >= 0; index--) {
            Object array = arrays.get(index);
            if (SPOILS) {
                spoil(array);
            }
            if (array instanceof float[] row) {
                floats.put(row);
            } else if (array instanceof double[] row) {
                doubles.put(row);
            } else if (array instanceof int[] row) {
                ints.put(row);
            } else {
                bytes.put((byte[]) array);
            }
        }
        arrays.clear();
        if (--depth == 0) {
            List.of(floats, doubles, ints, bytes).forEach(Shelf::dropUnused);
        }
    }

    private static void spoil(Object array) {
        if (array instanceof float[] row) {
            Arrays.fill(row, Float.NaN);
        } else if (array instanceof double[] row) {
            Arrays.fill(row, Double.NaN);
        } else if (array instanceof int[] row) {
            Arrays.fill(row, Integer.MIN_VALUE);
        } else {
            Arrays.fill((byte[]) array, Byte.MAX_VALUE);
        }
    }
}
