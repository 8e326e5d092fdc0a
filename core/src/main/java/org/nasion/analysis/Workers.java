package org.nasion.analysis;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The threads of one run. The first failure stops them all, and is thrown once they have ended. */
record Workers(int threads, int priority, UnaryOperator<Runnable> setting) {
    /** Has up to so many threads take steps until there are no more. Each thread's work is wrapped once. */
    void repeat(int most, UnaryOperator<Runnable> around, BooleanSupplier step) {
        AtomicReference<@Nullable Throwable> stop = new AtomicReference<>();
        Runnable worker = () -> {
            try {
                boolean more = true;
                while (more && stop.get() == null) {
                    more = step.getAsBoolean();
                }
            } catch (RuntimeException | Error e) {
                stop.compareAndSet(null, e);
            }
        };
        IntStream.range(0, Math.min(threads, most))
                .mapToObj(unused -> CompletableFuture.runAsync(setting.apply(around.apply(worker)), this::start))
                .toList()
                .forEach(CompletableFuture::join);
        Throwable cause = stop.get();
        if (cause instanceof RuntimeException failure) {
            throw failure;
        }
        if (cause instanceof Error error) {
            throw error;
        }
    }

    <T, R> List<R> map(List<T> items, Function<T, R> work) {
        AtomicInteger next = new AtomicInteger();
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        repeat(items.size(), UnaryOperator.identity(), () -> {
            int index = next.getAndIncrement();
            if (index < items.size()) {
                results.set(index, work.apply(items.get(index)));
            }
            return index < items.size();
        });
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }

    @SuppressWarnings("ThreadPriorityCheck") // only the window's pace depends on it, no result
    private void start(Runnable work) {
        Thread thread = new Thread(work, "nasion-analysis");
        thread.setDaemon(true);
        thread.setPriority(priority);
        thread.start();
    }
}
