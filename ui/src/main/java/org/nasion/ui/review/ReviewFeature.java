package org.nasion.ui.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.group.place.SpikePlace;
import org.nasion.mark.Detection;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Copying;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.Menus;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.feature.WindowContext;

/** The list of marks, and the keys that go through them and decide. */
@Deprecated
public final class ReviewFeature implements Feature {
    /** One nudge, as a share of the page: 10 ms on a page of 10 s. */
    private static final long BRIEF_STEPS_A_PAGE = 1000;

    private static final long LONG_STEPS_A_PAGE = 100;
    private static final double LIST_SHARE = 0.42;
    private static final double CRAMPED_HEIGHT = 560;

    @Override
    public void addTo(WindowContext window) {
        HeldKeys.guard(window.stage());
    }

    @Override
    public void addTo(StudyContext study) {
        QueueViewModel queue = new QueueViewModel(study.marks(), study.page(), study.tasks());
        DecisionsViewModel decisions = new DecisionsViewModel(
                study.study().review(),
                study.window().workspace().reviewers()::current,
                study.marks(),
                queue,
                study.page(),
                study.tasks());
        MarkDialogs dialogs = new MarkDialogs(
                study.window().stage(),
                study.page(),
                decisions,
                finding -> SpikePlace.of(study.study().reader(), finding));
        MarkDetails details = new MarkDetails(study, decisions, dialogs);
        List<Action> deciding = deciding(queue, decisions, dialogs, () -> pointsAtSelectedMark(study));
        study.addTab(Words.TEXT.get("tab"), () -> panel(study, queue, details, deciding));
        study.addOverlay(new MarkHandles(
                study.marks(), decisions, () -> study.page().info().durationMicros()));
        Stream.of(deciding, adjusting(study.page(), decisions), listing(study, queue, details))
                .flatMap(List::stream)
                .forEach(study::add);
    }

    private static Node panel(StudyContext study, QueueViewModel queue, MarkDetails details, List<Action> deciding) {
        MarkList list = new MarkList(queue, study);
        Copying copying = new Copying(study.window());
        Supplier<Stream<Action>> onMark =
                () -> deciding.stream().filter(action -> action.icon().isEmpty());
        Menus.offerOn(
                list, () -> Stream.concat(onMark.get(), list.copies(copying)).toList());
        Menus.offerOn(
                details,
                () -> Stream.concat(
                                onMark.get(), Stream.of(copying.text(details).openingGroup(), copying.picture(details)))
                        .toList());
        VBox.setVgrow(list, Priority.ALWAYS);
        SplitPane panel = new SplitPane();
        panel.getItems()
                .addAll(
                        new VBox(
                                new QueueControls(
                                        queue,
                                        study.marks(),
                                        panel.heightProperty().lessThan(CRAMPED_HEIGHT)),
                                list),
                        details);
        panel.setOrientation(Orientation.VERTICAL);
        panel.setDividerPositions(LIST_SHARE);
        panel.getStylesheets()
                .add(Objects.requireNonNull(ReviewFeature.class.getResource("/org/nasion/theme/review.css"))
                        .toExternalForm());
        return panel;
    }

    private static List<Action> deciding(
            QueueViewModel queue, DecisionsViewModel decisions, MarkDialogs dialogs, BooleanSupplier atMark) {
        return List.of(
                action("previous", () -> queue.step(-1))
                        .keys("P")
                        .button(Feather.CHEVRON_LEFT)
                        .captioned(Words.TEXT.get("button.mark")),
                action("next", () -> queue.step(1)).keys("N").button(Feather.CHEVRON_RIGHT),
                onMark("accept", decisions, decisions::accept)
                        .keys("A")
                        .atPointerWhen(atMark)
                        .openingGroup(),
                onMark("reject", decisions, mark -> decisions.reject(mark, ""))
                        .keys("R")
                        .atPointerWhen(atMark),
                onMark("rejectBecause", decisions, dialogs::rejectWithReason)
                        .keys("Shift+R")
                        .atPointerWhen(atMark),
                onMark("correct", decisions, dialogs::correct).keys("E").atPointerWhen(atMark),
                onMark("comment", decisions, dialogs::comment).keys("C").atPointerWhen(atMark),
                action("add", dialogs::add).keys("I").atPointer(),
                action("undo", decisions::undo).keys("U", "Ctrl+Z").atPointer().openingGroup(),
                action("redo", decisions::redo).keys("Shift+U", "Ctrl+Y"));
    }

    /** A right click elsewhere on the page must not offer to decide the mark that was selected before. */
    private static boolean pointsAtSelectedMark(StudyContext study) {
        long reach = study.page().span().durationMicros() / LONG_STEPS_A_PAGE;
        return study.marks()
                .selected()
                .filter(mark -> study.page().selection().isEmpty()
                        || mark.span().widened(reach).contains(study.page().cursorMicros()))
                .isPresent();
    }

    private static List<Action> adjusting(PageViewModel page, DecisionsViewModel decisions) {
        return List.of(
                nudge("earlier", Adjustment.WHOLE, -1, page, decisions)
                        .keys("Alt+Left")
                        .openingGroup(),
                nudge("later", Adjustment.WHOLE, 1, page, decisions).keys("Alt+Right"),
                nudge("shorter", Adjustment.END, -1, page, decisions).keys("Alt+Down"),
                nudge("longer", Adjustment.END, 1, page, decisions).keys("Alt+Up"));
    }

    private static Action nudge(
            String key, Adjustment part, int direction, PageViewModel page, DecisionsViewModel decisions) {
        return onMark("adjust." + key, decisions, mark -> {
                    long step = page.span().durationMicros()
                            / (mark.kind() == MarkKind.SPIKE ? BRIEF_STEPS_A_PAGE : LONG_STEPS_A_PAGE);
                    decisions.correct(
                            mark,
                            finding -> part.apply(
                                    finding, direction * step, page.info().durationMicros()));
                })
                .in(Words.TEXT.get("adjust"));
    }

    private static List<Action> listing(StudyContext study, QueueViewModel queue, MarkDetails details) {
        List<Action> actions = new ArrayList<>();
        for (MarkKind kind : MarkKind.IN_READING_ORDER) {
            actions.add(Action.of(
                            MenuName.REVIEW,
                            Words.TEXT.get(
                                    "queue.kind", kind.isOnPages() ? kind.look().plural() : Words.of(kind)),
                            () -> queue.toggle(kind))
                    .checkedWhen(() -> queue.kinds.get().contains(kind))
                    .keys("Alt+" + (actions.size() + 1)));
        }
        actions.add(action("filter.next", () -> cycle(queue.filter, StatusFilter.values()))
                .keys("Alt+9")
                .openingGroup());
        actions.add(action("order.next", () -> cycle(queue.order, QueueOrder.values()))
                .keys("Alt+0"));
        actions.add(
                action("limit.more", () -> queue.stepThreshold(-1)).keys("]").openingGroup());
        actions.add(action("limit.less", () -> queue.stepThreshold(1)).keys("["));
        actions.add(action(
                "limit.default",
                () -> MarkKind.ON_PAGES.forEach(
                        kind -> study.marks().limitOf(kind).set(Detection.SHOWN_FROM))));
        actions.add(action("details.down", () -> details.scroll(1))
                .keys("Alt+Page Down")
                .openingGroup());
        actions.add(action("details.up", () -> details.scroll(-1)).keys("Alt+Page Up"));
        actions.forEach(action -> action.in(Words.TEXT.get("queue")));
        for (MarkKind kind : ConfidenceLimit.KINDS) {
            study.marks().limitOf(kind).addListener((property, before, now) -> {
                study.tasks().say(Words.TEXT.get("limit.said", kind.look().plural(), now));
                study.repaint();
            });
        }
        return actions;
    }

    private static <T> void cycle(ObjectProperty<T> choice, T[] values) {
        choice.set(values[(List.of(values).indexOf(choice.get()) + 1) % values.length]);
    }

    private static Action action(String key, Runnable command) {
        return Action.of(MenuName.REVIEW, Words.TEXT.get(key), command);
    }

    private static Action onMark(String key, DecisionsViewModel decisions, Consumer<Mark> command) {
        return action(key, () -> decisions.target().ifPresent(command));
    }
}
