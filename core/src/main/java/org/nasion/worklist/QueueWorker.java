package org.nasion.worklist;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.nasion.base.log.Log;

/** Works through the queue on a thread of its own, one file at a time, and looks into the watched folders between files. */
public final class QueueWorker implements AutoCloseable {
    private static final Duration SCAN_PERIOD = Duration.ofSeconds(10);
    private static final long IDLE_MILLIS = 1000;
    private static final long CLOSING_MILLIS = 30_000;

    /** The file being analysed, and how far it is from 0 to 1. */
    public record Current(Path file, double fraction) {}

    private final Intake intake;
    private final Thread thread = new Thread(this::work, "nasion-worklist");
    private final Semaphore wake = new Semaphore(0);
    private volatile Optional<Current> current = Optional.empty();
    private volatile Optional<Path> open = Optional.empty();
    private volatile String trouble = "";
    private volatile boolean held;
    private volatile boolean closed;
    private Instant nextScan = Instant.MIN;

    public QueueWorker(Intake intake) {
        this.intake = intake;
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public Optional<Current> current() {
        return current;
    }

    /** Why a watched folder or the queue itself cannot be used; else empty. */
    public String trouble() {
        return trouble;
    }

    /**
     * Gives way at the end of the block under way, and later goes on from there.
     *
     * @param openFile is left to whoever has it open
     * @param hold whether to do nothing at all for now
     */
    public void giveWay(Optional<Path> openFile, boolean hold) {
        open = openFile.map(file -> file.toAbsolutePath().normalize());
        held = hold;
        wake();
    }

    /** Looks at the queue now rather than in a second. */
    public void wake() {
        wake.release();
    }

    private void work() {
        while (!closed) {
            try {
                if (held || !step()) {
                    boolean unused = wake.tryAcquire(IDLE_MILLIS, TimeUnit.MILLISECONDS);
                }
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    private boolean step() {
        try {
            if (Instant.now().isAfter(nextScan)) {
                List<String> problems = new ArrayList<>();
                intake.scan(problem -> problems.add(String.valueOf(problem.getMessage())));
                trouble = problems.stream().findFirst().orElse("");
                nextScan = Instant.now().plus(SCAN_PERIOD);
            }
            Optional<Path> next = intake.waiting().stream()
                    .filter(file -> !open.equals(Optional.of(file)))
                    .findFirst();
            next.ifPresent(file -> intake.process(
                    file, study -> study.analyzeBesideReader(fraction -> report(file, fraction), () -> 0)));
            return next.isPresent();
        } catch (CancellationException givingWay) {
            return false;
        } catch (RuntimeException | Error fault) {
            if (trouble.isEmpty()) {
                Log.fault("working through the queue", fault);
            }
            trouble = Intake.inWords(fault);
            return false;
        } finally {
            current = Optional.empty();
        }
    }

    private void report(Path file, double fraction) {
        if (closed || held || open.equals(Optional.of(file))) {
            throw new CancellationException();
        }
        current = Optional.of(new Current(file, fraction));
    }

    @Override
    public void close() {
        closed = true;
        wake();
        try {
            thread.join(CLOSING_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
