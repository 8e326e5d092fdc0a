package org.nasion.ui.groups;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.nasion.group.SpikeGroup;
import org.nasion.group.SpikeGroups;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.Marks;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.review.Reviewer;
import org.nasion.study.Study;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.Tasks;

/** The groups of the spikes that the sensitivity shows, and what a reader does with them. */
final class GroupsViewModel {
    /** While an analysis adds marks, groups change no more often than this. */
    private static final long REGROUP_PAUSE_MILLIS = 3000;

    private final Study study;
    private final MarksViewModel marks;
    private final Tasks tasks;
    private final SpikeGroups store;
    private final Runnable regroup;
    private final GroupCursor cursor = new GroupCursor();
    private final IntegerProperty changes = new SimpleIntegerProperty();
    private final StringProperty reason = new SimpleStringProperty("");
    private final InvalidationListener follower = observable -> follow();
    private boolean grouping;

    GroupsViewModel(Study study, MarksViewModel marks, Tasks tasks) {
        this.study = study;
        this.marks = marks;
        this.tasks = tasks;
        store = new SpikeGroups(study.review());
        regroup = tasks.coalescing(REGROUP_PAUSE_MILLIS, store::update);
    }

    /** Follows the marks until {@link #close()}, beginning at the selected spike if there is one. */
    void open() {
        marks.shownProperty().addListener(follower);
        follow();
        marks.selected().ifPresent(mark -> move(at -> at.goTo(mark)));
    }

    void close() {
        marks.shownProperty().removeListener(follower);
    }

    void regroup() {
        regroup.run();
    }

    private void follow() {
        List<Mark> shown = marks.shown();
        boolean ungrouped = shown.stream()
                .anyMatch(mark -> mark.kind() == MarkKind.SPIKE && mark.group().isEmpty());
        grouping = ungrouped;
        move(at -> at.follow(SpikeGroup.among(shown.stream())));
        if (ungrouped) {
            regroup();
        }
    }

    /** Signals every change of the groups and of the cursor. */
    Observable changes() {
        return changes;
    }

    /** For reading. Move it with {@link #move}. */
    GroupCursor cursor() {
        return cursor;
    }

    void move(Consumer<GroupCursor> movement) {
        movement.accept(cursor);
        changes.set(changes.get() + 1);
        changes.get();
    }

    /** Whether some spikes are still waiting for their group. */
    boolean isGrouping() {
        return grouping;
    }

    /** Why the next rejection is made; empty for no reason. */
    StringProperty reasonProperty() {
        return reason;
    }

    /** Decides the picked members, or the one at the cursor, as one action, and moves on. */
    void decideChosen(boolean accept) {
        List<Mark> chosen = cursor.chosen();
        if (!chosen.isEmpty()) {
            decide(chosen, accept);
            move(at -> {
                at.goTo(chosen.get(chosen.size() - 1));
                at.goToMember(at.memberIndex() + 1);
                at.clearPicks();
            });
        }
    }

    /** Decides the group's shown members as one action, and moves to the next group. They are read again once earlier decisions are saved. */
    void decideGroup(boolean accept) {
        List<Mark> members = cursor.members();
        String why = takeReason(accept);
        tasks.write(
                () -> {
                    Marks now = study.review().marks();
                    Reviewer reviewer = study.workspace().reviewers().current();
                    GroupDecision decision = GroupDecision.of(
                            members.stream()
                                    .flatMap(mark -> now.find(mark.id()).stream())
                                    .toList(),
                            accept,
                            reviewer);
                    study.review().rule(reviewer, changes(decision.reached(), accept, why));
                    return decision;
                },
                decision -> saved(decision, accept));
        move(at -> at.goToGroup(at.groupIndex() + 1));
    }

    private void decide(List<Mark> chosen, boolean accept) {
        String why = takeReason(accept);
        tasks.write(
                () -> study.review().decide(changes(chosen, accept, why)),
                ids -> saved(new GroupDecision(chosen, 0, 0), accept));
    }

    /** A reason serves once, so it is never put on a later rejection by oversight. */
    private String takeReason(boolean accept) {
        String why = accept ? "" : reason.get();
        reason.set("");
        return why;
    }

    private static List<Change> changes(List<Mark> chosen, boolean accept, String why) {
        return chosen.stream()
                .map(mark -> accept ? Change.accept(mark.id()) : Change.reject(mark.id(), why))
                .toList();
    }

    private void saved(GroupDecision decision, boolean accept) {
        marks.refresh();
        int count = decision.reached().size();
        tasks.say(Stream.of(
                        count == 0
                                ? Texts.get("said.nothing")
                                : Texts.get(accept ? "said.accepted" : "said.rejected", count),
                        Texts.get("said.overruled", decision.overruled()),
                        Texts.get("said.kept", decision.kept()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" ")));
    }

    /** Undoes or redoes a decision, and goes to its first mark. */
    void reverse(Function<Review, List<String>> reversal) {
        tasks.write(() -> reversal.apply(study.review()), ids -> {
            marks.refresh();
            ids.stream().findFirst().flatMap(marks.all()::find).ifPresent(mark -> move(at -> at.goTo(mark)));
            tasks.say(Texts.get("said.reversed", ids.size()));
        });
    }

    /** Makes a new group of the picked members or, with none picked, of those least like the rest. */
    void split() {
        List<String> ids = cursor.pickedCount() == 0
                ? List.of()
                : cursor.chosen().stream().map(Mark::id).toList();
        double least = marks.leastConfidenceProperty().get();
        cursor.group()
                .ifPresent(group -> edit(
                        "said.split",
                        () -> ids.isEmpty()
                                ? store.splitByLikeness(group.name(), least)
                                : store.split(group.name(), ids)));
    }

    void merge() {
        List<String> names = cursor.toMerge();
        if (names.size() < 2) {
            tasks.say(Texts.get("said.tickFirst"));
            return;
        }
        edit("said.merged", () -> {
            store.merge(names);
            return names.get(0);
        });
    }

    void rename(String name) {
        cursor.group().ifPresent(group -> edit("said.renamed", () -> store.rename(group.name(), name)));
    }

    void undoEdit() {
        tasks.write(store::undoEdit, undone -> {
            marks.refresh();
            tasks.say(Texts.get(undone ? "said.undone" : "said.noEdit"));
        });
    }

    private void edit(String message, Supplier<String> work) {
        tasks.write(work, name -> {
            marks.refresh();
            move(at -> {
                at.clearPicks();
                at.goToGroup(name);
            });
            tasks.say(Texts.get(message, name));
        });
    }
}
