package org.nasion.learning.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/**
 * Marks set against true events. Tallies add up, so one serves a recording, a subject or a laboratory.
 *
 * @param minutes the time in which false marks were counted
 */
public record EventTally(long events, long found, long falseMarks, double minutes) {
    public static final EventTally NONE = new EventTally(0, 0, 0, 0);

    /** For long events: each is found by any mark that meets it, and a mark that meets none is false. */
    public static <E, M> EventTally anyOverlap(List<E> events, List<M> marks, BiPredicate<E, M> meets, double minutes) {
        long found = events.stream()
                .filter(event -> marks.stream().anyMatch(mark -> meets.test(event, mark)))
                .count();
        long falseMarks = marks.stream()
                .filter(mark -> events.stream().noneMatch(event -> meets.test(event, mark)))
                .count();
        return new EventTally(events.size(), found, falseMarks, minutes);
    }

    /** For brief events, by {@link #match}: a second mark on an event is false. */
    public static <E, M> EventTally oneToOne(
            List<E> events, List<M> marks, ToDoubleBiFunction<E, M> distance, double minutes) {
        long found = Arrays.stream(match(events, marks, distance))
                .filter(event -> event >= 0)
                .count();
        return new EventTally(events.size(), found, marks.size() - found, minutes);
    }

    /**
     * Each mark in turn takes the nearest free event, so give the surest mark first.
     *
     * @param distance infinite when the mark is too far off to count
     * @return for each mark the index of its event, or -1
     */
    public static <E, M> int[] match(List<E> events, List<M> marks, ToDoubleBiFunction<E, M> distance) {
        boolean[] taken = new boolean[events.size()];
        int[] matches = new int[marks.size()];
        for (int mark = 0; mark < matches.length; mark++) {
            matches[mark] = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int event = 0; event < taken.length; event++) {
                double apart = taken[event] ? least : distance.applyAsDouble(events.get(event), marks.get(mark));
                if (apart < least) {
                    least = apart;
                    matches[mark] = event;
                }
            }
            if (matches[mark] >= 0) {
                taken[matches[mark]] = true;
            }
        }
        return matches;
    }

    public static EventTally sum(Stream<EventTally> tallies) {
        return tallies.reduce(NONE, EventTally::plus);
    }

    public EventTally plus(EventTally other) {
        return new EventTally(
                events + other.events, found + other.found, falseMarks + other.falseMarks, minutes + other.minutes);
    }

    public double sensitivity() {
        return (double) found / (double) events;
    }

    public double falseAMinute() {
        return (double) falseMarks / minutes;
    }
}
