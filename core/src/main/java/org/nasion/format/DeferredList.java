package org.nasion.format;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Supplier;
import org.nasion.format.source.Once;

/** A list that is filled when it is first looked at. */
final class DeferredList<T> extends AbstractList<T> implements RandomAccess {
    private final Once<List<T>> content;

    DeferredList(Supplier<List<T>> content) {
        this.content = new Once<>(content);
    }

    @Override
    public T get(int index) {
        return content.get().get(index);
    }

    @Override
    public int size() {
        return content.get().size();
    }
}
