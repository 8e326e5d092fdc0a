package org.nasion.base;

/** How long work tells how far it is, and learns that it should stop. */
@FunctionalInterface
public interface Progress {
    Progress NONE = fraction -> {};

    /**
     * Reports the share done, 0 to 1. May be called from any thread.
     *
     * @throws java.util.concurrent.CancellationException when the user has cancelled; the work lets it pass
     */
    void report(double fraction);

    /** The progress of a step that covers the given part of this work. */
    default Progress part(double from, double to) {
        return fraction -> report(from + fraction * (to - from));
    }
}
