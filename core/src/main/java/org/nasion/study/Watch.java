package org.nasion.study;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.nasion.base.log.Log;

/** The background chores of a study that stays open. */
final class Watch implements AutoCloseable {
    private static final long PERIOD_SECONDS = 1;
    private static final int TICKS_A_CHORE = 30;

    private final Runnable everySecond;
    private final Runnable chores;
    private final Consumer<RuntimeException> problems;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "nasion-watch");
        thread.setDaemon(true);
        return thread;
    });

    private boolean quiet;
    private long ticks;

    @SuppressWarnings("FutureReturnValueIgnored") // a tick never throws, and shutting the timer down ends them
    Watch(Runnable everySecond, Runnable chores, Consumer<RuntimeException> problems) {
        this.everySecond = everySecond;
        this.chores = chores;
        this.problems = problems;
        timer.scheduleWithFixedDelay(this::tick, PERIOD_SECONDS, PERIOD_SECONDS, TimeUnit.SECONDS);
    }

    private void tick() {
        try {
            everySecond.run();
            if (++ticks % TICKS_A_CHORE == 0) {
                chores.run();
                quiet = false;
            }
        } catch (RuntimeException | Error fault) {
            report(fault);
        }
    }

    /** The timer would stop for good at anything that a tick throws, a failure to report included. */
    private void report(Throwable fault) {
        try {
            if (!quiet && !timer.isShutdown()) {
                quiet = true;
                Log.fault("following the workspace", fault);
                problems.accept(fault instanceof RuntimeException plain ? plain : new IllegalStateException(fault));
            }
        } catch (RuntimeException | Error unreported) {
            Log.fault("reporting a fault", unreported);
        }
    }

    @Override
    public void close() {

        timer.shutdown();
    }
}
