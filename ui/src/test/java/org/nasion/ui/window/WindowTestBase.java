package org.nasion.ui.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.display.naming.ElectrodeNames;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.recording.Recording;
import org.nasion.ui.Names;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.AnalysisViewModel;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.feature.WindowContext;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** For tests that drive the real window, in a workspace of their own. Keys go in with {@link #keys}. */
public abstract class WindowTestBase extends FxRobot {
    private static final long PATIENCE_SECONDS = 120;

    @TempDir
    protected Path workspaceFolder;

    private Home home;
    private Shell shell;

    /** Opens the window at 1366 x 768 on the start screen. */
    protected final void openWindow() {
        launch(true, Shell::showStartScreen);
    }

    /** Opens the window on a recording, and waits for the study and its first page. The analyses start only if asked. */
    protected final StudyContext open(Recording recording, boolean analyse) {
        launch(analyse, opened -> opened.opener().start(CompletableFuture.completedFuture(recording)));
        return study();
    }

    protected final StudyContext open(Path file, boolean analyse) {
        launch(
                analyse,
                opened -> opened.opener().start(home.prepare(() -> Recordings.open(file)), file, OpenOptions.NONE));
        return study();
    }

    private void launch(boolean analyse, Consumer<Shell> begin) {
        closeWindow();
        try {
            FxToolkit.registerPrimaryStage();
        } catch (TimeoutException e) {
            throw new AssertionError(e);
        }
        home = new Home(workspaceFolder);
        interact(() -> {
            home.preferences().flag("analysis.atOpening", true).set(analyse);
            home.preferences().flag("window.maximised", true).set(false);
            home.preferences().put("window.width", 1366);
            home.preferences().put("window.height", 768);
            shell = new Shell(new Stage(), home, Features::all);
            shell.onClosed(() -> {});
            begin.accept(shell);
            shell.stage().show();
        });
    }

    /** Closes the window as a user would. Opening it again in the same test is a restart. */
    @AfterEach
    protected final void closeWindow() {
        if (shell != null) {
            interact(shell.stage()::close);
            interact(() -> Names.choose(ElectrodeNames.MODERN));
            home.close();
            shell = null;
        }
    }

    protected final WindowContext window() {
        return shell;
    }

    /** The open study, once its page is on screen. */
    protected final StudyContext study() {
        await(() -> shell.study()
                .filter(open -> open.page()
                        .shownProperty()
                        .get()
                        .span()
                        .equals(open.page().span()))
                .isPresent());
        return get(() -> shell.study().orElseThrow());
    }

    protected final List<Action> actions() {
        return get(shell::actions);
    }

    protected final void awaitAnalyses() {
        StudyContext study = study();
        await(() -> study.analyses().stateProperty().get() == AnalysisViewModel.State.FINISHED);
        get(() -> study.study().review()).marks();
        interact(study.marks()::refresh);
    }

    /** Presses keys, named as for {@link Action#keys}, in the newest window. Unlike the robot's, it needs no window focus. */
    protected final void keys(String... names) {
        for (String name : names) {
            var keys = Action.of(MenuName.HELP, "", () -> {})
                    .keys(name)
                    .combinations()
                    .get(name);
            boolean mac = System.getProperty("os.name").startsWith("Mac");
            get(() -> {
                List<Window> stages = Window.getWindows().stream()
                        .filter(Stage.class::isInstance)
                        .toList();
                Scene scene = stages.get(stages.size() - 1).getScene();
                Node target = Objects.requireNonNullElse(scene.getFocusOwner(), scene.getRoot());
                for (var type : List.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)) {
                    target.fireEvent(new KeyEvent(
                            type,
                            "",
                            "",
                            keys.getCode(),
                            name.contains("Shift+"),
                            name.contains("Ctrl+") && !mac,
                            name.contains("Alt+"),
                            name.contains("Ctrl+") && mac));
                }
                return true;
            });
        }
    }

    /** Evaluates on the window's thread. */
    protected static <T> T get(Callable<T> value) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(value));
    }

    /** Waits until the condition, evaluated on the window's thread, holds. */
    protected final void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> get(condition));
        } catch (TimeoutException e) {
            throw new AssertionError(
                    "The window never got there. Its last message: "
                            + get(() -> shell.tasks().noteProperty().get()),
                    e);
        }
    }
}
