package org.nasion.ui.traces;

import java.util.List;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputDialog;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.display.TraceRow;
import org.nasion.recording.Times;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Selection;
import org.nasion.ui.feature.Tasks;

/** The commands that move through a recording, automatic paging among them. */
@Deprecated
public final class Navigation {
    private static final Messages TEXT = Messages.VIEWER;

    private final PageViewModel page;
    private final ObjectProperty<Double> pagesPerSecond;
    private final Tasks tasks;
    private final Stage owner;
    private final PauseTransition timer = new PauseTransition();

    public Navigation(PageViewModel page, DisplayMemory memory, Tasks tasks, Stage owner) {
        this.page = page;
        this.tasks = tasks;
        this.owner = owner;
        pagesPerSecond = memory.pagesPerSecondProperty();
        timer.setOnFinished(event -> turnByItself());
    }

    public List<Action> actions() {
        return List.of(
                move("go.previous", () -> page.turn(-1))
                        .keys("Page Up")
                        .button(Feather.CHEVRON_LEFT)
                        .captioned(TEXT.get("button.page")),
                move("go.next", () -> page.turn(1)).keys("Page Down").button(Feather.CHEVRON_RIGHT),
                move("go.right", () -> page.scroll(stepMicros())).keys("Right"),
                move("go.left", () -> page.scroll(-stepMicros())).keys("Left"),
                move("go.start", () -> page.startAt(0)).keys("Home"),
                move("go.end", page::goToEnd).keys("End"),
                move("go.time", this::askForTime).keys("T", "Ctrl+G"),
                Action.of(MenuName.GO, TEXT.get("paging.toggle"), this::toggle)
                        .keys("Space")
                        .button(timer.statusProperty().map(status -> isPaging() ? Feather.PAUSE : Feather.PLAY))
                        .checkedWhen(this::isPaging)
                        .openingGroup(),
                Action.of(MenuName.GO, TEXT.get("paging.faster"), () -> changeSpeed(1))
                        .keys("."),
                Action.of(MenuName.GO, TEXT.get("paging.slower"), () -> changeSpeed(-1))
                        .keys(","),
                rows("go.rowsDown", 1).keys("Shift+Page Down").openingGroup(),
                rows("go.rowsUp", -1).keys("Shift+Page Up"));
    }

    /** Stops automatic paging. */
    public void stop() {
        if (isPaging()) {
            timer.stop();
            tasks.say("");
        }
    }

    private Action move(String key, Runnable command) {
        return Action.of(MenuName.GO, TEXT.get(key), command);
    }

    private Action rows(String key, int direction) {
        return move(key, () -> page.scrollRows(direction * PageViewModel.MOST_ROWS))
                .enabledWhen(() -> page.layoutProperty().get().rows().size() > PageViewModel.MOST_ROWS);
    }

    /** A tenth of the page, in whole seconds where that is one or more. */
    private long stepMicros() {
        long tenth = page.span().durationMicros() / 10;
        return tenth < 0.7 * Times.SECOND ? tenth : Math.round(Times.seconds(tenth)) * Times.SECOND;
    }

    private boolean isPaging() {
        return timer.getStatus() == Animation.Status.RUNNING;
    }

    private void toggle() {
        if (isPaging()) {
            stop();
        } else {
            sayPace();
            turnByItself();
        }
    }

    /** A page that has not been on screen is never skipped. */
    private void turnByItself() {
        if (page.isAtEnd()) {
            tasks.say(TEXT.get("page.end"));
            return;
        }
        if (page.shownProperty().get().span().equals(page.span())
                && page.failureProperty().get().isEmpty()) {
            page.turn(1);
        }
        timer.setDuration(Duration.seconds(1 / pagesPerSecond.get()));
        timer.playFromStart();
    }

    private void changeSpeed(int direction) {
        pagesPerSecond.set(Steps.next(Steps.PAGES_PER_SECOND, pagesPerSecond.get(), direction));
        sayPace();
    }

    private void sayPace() {
        tasks.say(TEXT.get("paging.pace", Steps.text(pagesPerSecond.get())));
    }

    private void askForTime() {
        TextInputDialog dialog =
                new TextInputDialog(page.clock().time(page.span().startMicros()));
        Forms.own(dialog, owner);
        dialog.setTitle(TEXT.get("goto.title"));
        dialog.setHeaderText(null);
        dialog.setGraphic(null);
        Label hint = Forms.hint(TEXT.get("goto.hint"));
        dialog.getDialogPane().setContent(Forms.column(380, dialog.getEditor(), hint));
        Forms.onPress(dialog, ButtonType.OK, hint, () -> {
            long micros = page.clock().parse(dialog.getEditor().getText(), page.cursorMicros());
            page.goTo(micros);
            page.selectionProperty()
                    .set(Optional.of(
                            new Selection(page.cursorRow().map(TraceRow::label).orElse(""), micros, micros)));
        });
        dialog.show();
    }
}
