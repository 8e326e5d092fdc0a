package org.nasion.base.scratch;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The idle arrays of one type, by length. The last one put back is the first taken, while it is still in the cache. */
final class Shelf<A> {
    private final IntFunction<A> maker;
    private final ToIntFunction<A> lengthOf;
    private Map<Integer, ArrayDeque<A>> piles = new HashMap<>();

    /** The lengths that only the work before has asked for. They give way when other lengths need the memory. */
    private SoftReference<Map<Integer, ArrayDeque<A>>> earlier = new SoftReference<>(null);

    private @Nullable ArrayDeque<A> last;
    private int lastLength;

    Shelf(IntFunction<A> maker, ToIntFunction<A> lengthOf) {
        this.maker = maker;
        this.lengthOf = lengthOf;
    }

    A take(int length) {
        A array = pileOf(length).pollLast();
        return array == null ? maker.apply(length) : array;
    }

    void put(A array) {
        pileOf(lengthOf.applyAsInt(array)).addLast(array);
    }

    /** Lets go of the lengths that nobody has asked for since the last call. */
    void dropUnused() {
        last = null;
        earlier.clear();
        earlier = new SoftReference<>(piles);
        piles = new HashMap<>();
    }

    private ArrayDeque<A> pileOf(int length) {
        if (last == null || lastLength != length) {
            last = piles.computeIfAbsent(length, this::earlierPileOf);
            lastLength = length;
        }
        return last;
    }

    private ArrayDeque<A> earlierPileOf(int length) {
        Map<Integer, ArrayDeque<A>> kept = earlier.get();
        ArrayDeque<A> pile = kept == null ? null : kept.remove(length);
        return pile == null ? new ArrayDeque<>() : pile;
    }
}
