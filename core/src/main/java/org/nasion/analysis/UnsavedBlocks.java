package org.nasion.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Gathers the blocks that are done within a moment, since saving ten together costs little more than saving a few. The first
 * is saved at once. Any thread may call, and only the one that saves waits for the disk.
 */
final class UnsavedBlocks {
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private final ResultStore store;
    private Map<Integer, Map<Analysis, BlockResult>> waiting = new LinkedHashMap<>();
    private long dueNanos = System.nanoTime();

    UnsavedBlocks(ResultStore store) {
        this.store = store;
    }

    void add(int block, Map<Analysis, BlockResult> results) {
        boolean due;
        synchronized (this) {
            waiting.put(block, results);
            long now = System.nanoTime();
            due = now - dueNanos >= 0;
            dueNanos = due ? now + PAUSE_NANOS : dueNanos;
        }
        if (due) {
            save();
        }
    }

    void save() {
        Map<Integer, Map<Analysis, BlockResult>> blocks;
        synchronized (this) {
            blocks = waiting;
            waiting = new LinkedHashMap<>();
        }
        if (!blocks.isEmpty()) {
            store.saveBlocks(blocks);
        }
    }
}
