package org.nasion.ui.review;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.Marks;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.review.Reviewer;
import org.nasion.review.Role;
import org.nasion.review.Verb;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;

/**
 * Turns a reviewer's keys into saved decisions. The selection moves on at once, so quick keys each meet their own mark, but
 * a mark changes its look only when its decision is on the disk.
 */
final class DecisionsViewModel {
    private final Review review;
    private final Supplier<Reviewer> reviewer;
    private final MarksViewModel marks;
    private final QueueViewModel queue;
    private final PageViewModel page;
    private final Tasks tasks;
    private final Set<String> beingSaved = new HashSet<>();

    DecisionsViewModel(
            Review review,
            Supplier<Reviewer> reviewer,
            MarksViewModel marks,
            QueueViewModel queue,
            PageViewModel page,
            Tasks tasks) {
        this.review = review;
        this.reviewer = reviewer;
        this.marks = marks;
        this.queue = queue;
        this.page = page;
        this.tasks = tasks;
    }

    /** The selected mark, if the reviewer can see it. Otherwise one is brought into view, so that nothing is decided unseen. */
    Optional<Mark> target() {
        Optional<Mark> seen = marks.selected().filter(queue::isInView);
        if (seen.isEmpty()) {
            Optional<Mark> offered = marks.shownIn(page.span()).stream()
                    .filter(mark -> queue.indexOf(mark) >= 0)
                    .findFirst()
                    .or(marks::selected);
            offered.ifPresent(marks::goTo);
            tasks.say(Words.TEXT.get(offered.isPresent() ? "lookFirst" : "noMarkHere"));
        }
        return seen;
    }

    void accept(Mark mark) {
        decideAndMoveOn(mark, Change.accept(mark.id()));
    }

    void reject(Mark mark, String reason) {
        decideAndMoveOn(mark, Change.reject(mark.id(), reason));
    }

    void comment(Mark mark, String text) {
        if (!text.equals(mark.comment())) {
            save(mark.finding(), () -> Change.comment(mark.id(), text), this::say);
        }
    }

    /** Corrects the mark as it stands when its turn comes, so that quick nudges add up. */
    void correct(Mark mark, UnaryOperator<Finding> correction) {
        save(
                mark.finding(),
                () -> Change.correct(
                        mark.id(),
                        correction.apply(
                                review.marks().find(mark.id()).orElse(mark).finding())),
                this::show);
    }

    void add(Finding finding, String comment) {
        add(finding, UnaryOperator.identity(), comment);
    }

    /** Adds the finding as it is once placed, which may read the disk. */
    void add(Finding rough, UnaryOperator<Finding> placing, String comment) {
        save(rough, () -> Change.add(placing.apply(rough)).withComment(comment), this::show);
    }

    void undo() {
        reverse(review::undo, "undone", "nothingToUndo");
    }

    void redo() {
        reverse(review::redo, "redone", "nothingToRedo");
    }

    private record Saved(Verb verb, String id, Finding finding) {}

    private void decideAndMoveOn(Mark mark, Change change) {
        Optional<Mark> next = queue.after(mark, this::waitsForReviewer);
        beingSaved.add(mark.id());
        next.ifPresent(marks::goTo);
        save(
                mark.finding(),
                () -> change,
                saved -> {
                    beingSaved.remove(mark.id());
                    tasks.say(next.isPresent() ? inWords(saved) : Words.TEXT.get("saved.last", inWords(saved)));
                },
                () -> {
                    beingSaved.remove(mark.id());
                    marks.goTo(mark);
                });
    }

    private boolean waitsForReviewer(Mark mark) {
        Reviewer who = reviewer.get();
        boolean waits = who.role() == Role.NEUROLOGIST
                ? mark.status().isOpen() || !mark.verdict().byNeurologist()
                : mark.status().isOpen() && !mark.verdict().reviewers().contains(who.name());
        return waits && mark.kind() != MarkKind.NOTE && !beingSaved.contains(mark.id());
    }

    private void save(Finding before, Supplier<Change> change, Consumer<Saved> then) {
        save(before, change, then, () -> {});
    }

    private void save(Finding before, Supplier<Change> change, Consumer<Saved> then, Runnable otherwise) {
        Reviewer who = reviewer.get();
        tasks.write(
                () -> {
                    try {
                        Change made = change.get();
                        return new Saved(
                                made.verb(),
                                review.decide(who, List.of(made)).get(0),
                                Objects.requireNonNullElse(made.finding(), before));
                    } catch (RuntimeException unsaved) {
                        tasks.foreground().execute(otherwise);
                        throw unsaved;
                    }
                },
                saved -> {
                    marks.refresh();
                    then.accept(saved);
                });
    }

    private void reverse(Function<Reviewer, List<String>> step, String done, String nothing) {
        Reviewer who = reviewer.get();
        Marks before = marks.all();
        tasks.write(() -> step.apply(who), ids -> {
            marks.refresh();
            List<Mark> touched = ids.stream()
                    .flatMap(id -> Stream.concat(marks.all().find(id).stream(), before.find(id).stream()))
                    .toList();
            touched.stream()
                    .findFirst()
                    .ifPresent(mark ->
                            marks.all().find(mark.id()).ifPresentOrElse(marks::goTo, () -> page.reveal(mark.span())));
            tasks.say(Words.TEXT.get(ids.isEmpty() ? nothing : done));
        });
    }

    private void show(Saved saved) {
        if (saved.verb() == Verb.ADD
                || marks.selected().filter(mark -> mark.id().equals(saved.id())).isPresent()) {
            marks.all().find(saved.id()).ifPresent(mark -> {
                if (queue.isInView(mark)) {
                    marks.select(mark);
                } else {
                    marks.goTo(mark);
                }
            });
        }
        say(saved);
    }

    private void say(Saved saved) {
        tasks.say(inWords(saved));
    }

    private String inWords(Saved saved) {
        Finding finding = saved.finding();
        return Words.TEXT.get(
                "saved." + saved.verb().word(),
                Words.TEXT.get(
                        "saved.mark",
                        Words.title(finding),
                        page.clock().time(finding.span().startMicros())));
    }
}
