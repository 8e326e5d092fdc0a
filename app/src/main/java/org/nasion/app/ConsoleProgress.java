package org.nasion.app;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import org.nasion.base.Progress;

/** Tells standard error how long work is going, a line every few seconds. Quick work prints nothing. */
final class ConsoleProgress implements Progress {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final PrintWriter err;
    private final String work;
    private long lastNanos = System.nanoTime();

    ConsoleProgress(PrintWriter err, String work) {
        this.err = err;
        this.work = work;
    }

    @Override
    public synchronized void report(double fraction) {
        if (System.nanoTime() - lastNanos > QUIET_NANOS) {
            lastNanos = System.nanoTime();
            err.println(work + ": " + Math.round(100 * fraction) + "%");
        }
    }
}
