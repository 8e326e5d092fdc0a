package org.nasion.review;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;

/**
 * One entry of the append-only log: the decisions that one keystroke or import made, or the undoing or redoing of them.
 *
 * @param id unique among all computers
 * @param rank the time in microseconds, raised above that of every action known then, so that a wrong clock cannot put an
 *     action before one that it answers (Kulkarni et al. 2014, hybrid logical clocks)
 * @param target the action undone or redone; else empty
 */
record Action(
        String id, long rank, Instant time, Reviewer reviewer, Type type, String target, List<Decision> decisions) {
    static final Comparator<Action> ORDER =
            Comparator.comparingLong(Action::rank).thenComparing(Action::id);

    enum Type {
        DECIDE,
        UNDO,
        REDO
    }

    Action withDecisions(List<Decision> others) {
        return new Action(id, rank, time, reviewer, type, target, others);
    }
}
