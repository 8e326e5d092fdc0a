package org.nasion.ui.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.pattern.Patterns;
import org.nasion.mark.trait.Attention;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;

/** The marks to work through: which, in what order, and which comes next. */
final class QueueViewModel {

    final ObjectProperty<Set<MarkKind>> kinds = new SimpleObjectProperty<>(Arrays.stream(MarkKind.values())
            .filter(kind -> kind.attention() == Attention.FINDING)
            .collect(Collectors.toSet()));
    final ObjectProperty<StatusFilter> filter = new SimpleObjectProperty<>(StatusFilter.ALL);
    final ObjectProperty<QueueOrder> order = new SimpleObjectProperty<>(QueueOrder.TIME);

    /** The kind whose confidence limit the slider and the keys move. It follows the selection. */
    final ObjectProperty<MarkKind> limited = new SimpleObjectProperty<>(MarkKind.SPIKE);

    private final MarksViewModel marks;
    private final PageViewModel page;
    private final Tasks tasks;
    private final List<Runnable> listeners = new ArrayList<>();
    private final Map<MarkKind, Integer> counts = new EnumMap<>(MarkKind.class);
    private List<Mark> listed = List.of();
    private int inPatterns;

    QueueViewModel(MarksViewModel marks, PageViewModel page, Tasks tasks) {
        this.marks = marks;
        this.page = page;
        this.tasks = tasks;
        Stream.of(marks.shownProperty(), kinds, filter, order)
                .forEach(source -> source.addListener(observable -> relist()));
        marks.selectedProperty()
                .addListener((property, before, now) -> now.map(Mark::kind)
                        .filter(kind -> ConfidenceLimit.KINDS.contains(kind)
                                && !before.map(Mark::id).equals(now.map(Mark::id)))
                        .ifPresent(limited::set));
        relist();
    }

    List<Mark> listed() {
        return listed;
    }

    /** How many marks of the kind pass the status filter, listed or not. */
    int count(MarkKind kind) {
        return counts.getOrDefault(kind, 0);
    }

    /** How many discharges the listed patterns stand for. */
    int inPatterns() {
        return inPatterns;
    }

    /** Runs now, and whenever the list changes. */
    void follow(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    void toggle(MarkKind kind) {
        Set<MarkKind> chosen = EnumSet.noneOf(MarkKind.class);
        chosen.addAll(kinds.get());
        if (!chosen.remove(kind)) {
            chosen.add(kind);
        }
        kinds.set(chosen);
    }

    /** Shows surer marks only (1) or less certain ones too (-1). */
    void stepThreshold(int direction) {
        ConfidenceLimit.step(marks.limitOf(limited.get()), direction);
    }

    /** The mark's place in the list; negative when it is not listed. */
    int indexOf(Mark mark) {
        return Collections.binarySearch(listed, mark, order.get().comparator());
    }

    /** Whether the reviewer can see the mark. The screen's verdict is read in the panel, on any page. */
    boolean isInView(Mark mark) {
        return mark.kind().isWholeRecording() || mark.span().overlaps(page.span());
    }

    /** Goes to the next (1) or previous (-1) mark. By time, that is from the page when the reader has paged away from the selection. */
    void step(int direction) {
        boolean byTime = order.get() == QueueOrder.TIME;
        int index = marks.selected()
                .filter(mark -> !byTime || isInView(mark))
                .map(mark -> beside(indexOf(mark), direction))
                .orElseGet(() -> byTime ? fromPage(direction) : 0);
        if (index >= 0 && index < listed.size()) {
            marks.goTo(listed.get(index));
        } else {
            tasks.say(Words.TEXT.get(listed.isEmpty() ? "queue.empty" : direction > 0 ? "queue.end" : "queue.start"));
        }
    }

    /** The first wanted mark after this one, going round past the end. A kind that is not listed is followed by its own, by time. */
    Optional<Mark> after(Mark mark, Predicate<Mark> wanted) {
        boolean inQueue = kinds.get().contains(mark.kind());
        List<Mark> among = inQueue
                ? listed
                : marks.shown().stream()
                        .filter(other -> other.kind() == mark.kind())
                        .toList();
        int from = beside(inQueue ? indexOf(mark) : Collections.binarySearch(among, mark, Mark.BY_ONSET), 1);
        return IntStream.range(0, among.size())
                .mapToObj(offset -> among.get((from + offset) % among.size()))
                .filter(other -> !other.id().equals(mark.id()))
                .filter(wanted)
                .findFirst();
    }

    private static int beside(int found, int direction) {
        return found >= 0 ? found + direction : -found - (direction > 0 ? 1 : 2);
    }

    private int fromPage(int direction) {
        long edge = direction > 0 ? page.span().startMicros() : page.span().endMicros();
        int before = (int) listed.stream()
                .takeWhile(mark -> mark.span().startMicros() < edge)
                .count();
        return direction > 0 ? before : before - 1;
    }

    private static int spikesAmong(List<Mark> marks) {
        return (int)
                marks.stream().filter(mark -> mark.kind() == MarkKind.SPIKE).count();
    }

    /** While patterns are listed, each stands for its discharges. */
    private void relist() {
        Set<MarkKind> wanted = kinds.get();
        StatusFilter status = filter.get();
        List<Mark> passed = new ArrayList<>();
        counts.clear();
        List<Mark> items = wanted.contains(MarkKind.PATTERN) ? Patterns.countedOnce(marks.shown()) : marks.shown();
        inPatterns = spikesAmong(marks.shown()) - spikesAmong(items);
        for (Mark mark : items) {
            if (status.passes(mark)) {
                counts.merge(mark.kind(), 1, Integer::sum);
                if (wanted.contains(mark.kind())) {
                    passed.add(mark);
                }
            }
        }
        if (order.get() != QueueOrder.TIME) {
            passed.sort(order.get().comparator());
        }
        listed = passed;
        listeners.forEach(Runnable::run);
    }
}
