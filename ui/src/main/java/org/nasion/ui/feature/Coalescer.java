package org.nasion.ui.feature;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;

/** Folds many requests into few runs. See {@link Tasks#coalescing}. */
final class Coalescer implements Runnable {
    private final Executor now;
    private final Executor afterPause;
    private final Runnable work;
    private final AtomicInteger requests = new AtomicInteger();

    Coalescer(Executor now, Executor afterPause, Runnable work) {
        this.now = now;
        this.afterPause = afterPause;
        this.work = work;
    }

    @Override
    public void run() {
        if (requests.getAndIncrement() == 0) {
            now.execute(this::serve);
        }
    }

    private void serve() {
        int served = requests.get();
        try {
            work.run();
        } finally {
            afterPause.execute(() -> {
                if (requests.addAndGet(-served) > 0) {
                    serve();
                }
            });
        }
    }
}
