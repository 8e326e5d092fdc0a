package org.nasion.base.scratch;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The idle arrays of one type, by length. The last one put back is the first taken, while it is still in the cache. */
final class Shelf<A> {
    private static final class Pile<A> {
        final ArrayDeque<A> arrays = new ArrayDeque<>();
        final int length;
        boolean used;

        Pile(int length) {
            this.length = length;
        }
    }

    private final Map<Integer, Pile<A>> piles = new HashMap<>();
    private final IntFunction<A> maker;
    private final ToIntFunction<A> lengthOf;
    private @Nullable Pile<A> last;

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
        piles.values().removeIf(pile -> !pile.used);
        piles.values().forEach(pile -> pile.used = false);
    }

    private ArrayDeque<A> pileOf(int length) {
        if (last == null || last.length != length) {
            last = piles.computeIfAbsent(length, Pile::new);
            last.used = true;
        }
        return last.arrays;
    }
}
