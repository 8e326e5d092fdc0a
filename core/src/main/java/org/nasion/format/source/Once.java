package org.nasion.format.source;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when first asked for. A failure is not kept, so a later call tries again. */
@Deprecated
public final class Once<T> implements Supplier<T> {
    private final Supplier<T> computation;
    private @Nullable T value;

    public Once(Supplier<T> computation) {
        this.computation = computation;
    }

    @Override
    public synchronized T get() {
        if (value == null) {
            value = computation.get();
        }
        return value;
    }
}
