package org.nasion.study;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.nasion.review.Review;
import org.nasion.review.Tally;
import org.nasion.review.Workspace;

/** The background chores of a study that stays open. */
final class Watch implements AutoCloseable {
    private static final long PERIOD_SECONDS = 1;
    private static final int TICKS_A_CHORE = 30;

    private final Workspace workspace;
    private final Review review;
    private final Consumer<RuntimeException> problems;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "nasion-watch");
        thread.setDaemon(true);
        return thread;
    });
    private final ScheduledFuture<?> ticking;
    private volatile boolean quiet;
    private long ticks;

    Watch(Workspace workspace, Review review, Consumer<RuntimeException> problems) {
        this.workspace = workspace;
        this.review = review;
        this.problems = problems;
        ticking = timer.scheduleWithFixedDelay(this::tick, PERIOD_SECONDS, PERIOD_SECONDS, TimeUnit.SECONDS);
    }

    private void tick() {
        try {
            review.refresh();
            if (++ticks % TICKS_A_CHORE == 0) {
                workspace.catalogue().saveProgress(review.fingerprint(), Tally.of(review.marks()));
                workspace.backUpIfDue();
                quiet = false;
            }
        } catch (RuntimeException e) {
            if (!quiet && !timer.isShutdown()) {
                problems.accept(e);
            }
            quiet = true;
        }
    }

    @Override
    public void close() {
        ticking.cancel(false);
        timer.shutdown();
    }
}
