package org.nasion.mark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/**
 * One recording's marks at one moment, at every confidence, indexed by time and by id. It never changes, so any thread may
 * keep it. A changed copy shares all but the few shelves that the change touches.
 */
public final class Marks {
    public static final Marks EMPTY = new Marks(new TreeMap<>(), new Mark[Marks.ID_SHELVES][0], 0);

    private static final int ID_SHELVES = 2048;
    private static final long SHELF_MICROS = 300 * Times.SECOND;

    /** The marks that start in one stretch of time, in order. */
    private record Shelf(List<Mark> marks, long lastEndMicros) {}

    private final SortedMap<Integer, Shelf> byTime;
    private final Mark[][] byId;
    private final int size;

    private Marks(SortedMap<Integer, Shelf> byTime, Mark[][] byId, int size) {
        this.byTime = byTime;
        this.byId = byId;
        this.size = size;
    }

    public static Marks of(Collection<Mark> marks) {
        return EMPTY.with(marks, List.of());
    }

    public int size() {
        return size;
    }

    /** In order of onset. */
    public Stream<Mark> stream() {
        return byTime.values().stream().flatMap(shelf -> shelf.marks().stream());
    }

    /** A new list, in order of onset. */
    public List<Mark> all() {
        return stream().toList();
    }

    /** What the default sensitivity shows, and every mark with a decision, in order of onset. */
    public List<Mark> shown() {
        return stream().filter(Mark::shownByDefault).toList();
    }

    /** Every mark that touches the span, however long before it began, in order of onset. */
    public List<Mark> overlapping(Span span) {
        return byTime.headMap(timeShelf(span.endMicros()) + 1).values().stream()
                .filter(shelf -> shelf.lastEndMicros() >= span.startMicros())
                .flatMap(shelf -> shelf.marks().stream())
                .filter(mark -> mark.span().overlaps(span))
                .toList();
    }

    public Optional<Mark> find(String id) {
        for (Mark mark : byId[idShelf(id)]) {
            if (mark.id().equals(id)) {
                return Optional.of(mark);
            }
        }
        return Optional.empty();
    }

    /** A copy in which each of the given marks, whose ids differ, replaces any of its id, and the removed ids are gone. */
    public Marks with(Collection<Mark> changed, Collection<String> removed) {
        Set<String> ids = new HashSet<>(removed);
        changed.forEach(mark -> ids.add(mark.id()));
        List<Mark> old = ids.stream().flatMap(id -> find(id).stream()).toList();
        if (old.isEmpty() && changed.isEmpty()) {
            return this;
        }
        Predicate<Mark> kept = mark -> !ids.contains(mark.id());
        Mark[][] newById = byId.clone();
        arrivals(old, changed, mark -> idShelf(mark.id())).forEach((shelf, marks) -> {
            Arrays.stream(byId[shelf]).filter(kept).forEach(marks::add);
            newById[shelf] = marks.toArray(Mark[]::new);
        });
        SortedMap<Integer, Shelf> newByTime = new TreeMap<>(byTime);
        arrivals(old, changed, mark -> timeShelf(mark.span().startMicros())).forEach((shelf, marks) -> {
            Shelf before = byTime.get(shelf);
            if (before != null) {
                before.marks().stream().filter(kept).forEach(marks::add);
            }
            marks.sort(Mark.BY_ONSET);
            long lastEnd = marks.stream()
                    .mapToLong(mark -> mark.span().endMicros())
                    .max()
                    .orElse(Long.MIN_VALUE);
            newByTime.put(shelf, new Shelf(marks, lastEnd));
        });
        return new Marks(newByTime, newById, size - old.size() + changed.size());
    }

    /** For each shelf that loses or gains a mark, the marks that it gains. */
    private static Map<Integer, List<Mark>> arrivals(
            List<Mark> old, Collection<Mark> changed, ToIntFunction<Mark> shelf) {
        Map<Integer, List<Mark>> arrivals = new HashMap<>();
        old.forEach(mark -> arrivals.computeIfAbsent(shelf.applyAsInt(mark), unused -> new ArrayList<>()));
        changed.forEach(mark -> arrivals.computeIfAbsent(shelf.applyAsInt(mark), unused -> new ArrayList<>())
                .add(mark));
        return arrivals;
    }

    private static int idShelf(String id) {
        return Math.floorMod(id.hashCode(), ID_SHELVES);
    }

    private static int timeShelf(long micros) {
        return (int) Math.floorDiv(micros, SHELF_MICROS);
    }
}
