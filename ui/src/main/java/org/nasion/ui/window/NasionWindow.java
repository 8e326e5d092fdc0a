package org.nasion.ui.window;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.nasion.base.ProblemException;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.recording.Recording;
import org.nasion.review.WorkspaceFolder;
import org.nasion.ui.Messages;

/** Opens the window, and returns when it has been closed and everything is saved. */
@Deprecated
public final class NasionWindow {
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private static final String PULSE_PROPERTY = "javafx.animation.pulse";

    private NasionWindow() {}

    /** On the start screen. */
    public static void open() {
        run(Shell::showStartScreen, new Home(WorkspaceFolder.locate()));
    }

    /** With these options over the stored ones. */
    public static void open(Path file, OpenOptions options) {
        Home home = new Home(WorkspaceFolder.locate());
        CompletableFuture<Recording> first = home.prepare(() -> Recordings.open(file, options));
        run(shell -> shell.opener().start(first, file, options), home);
    }

    /** On a recording that is not a file, such as the demo. It is made in the background. */
    public static void open(Supplier<Recording> recording) {
        Home home = new Home(WorkspaceFolder.locate());
        CompletableFuture<Recording> first = home.prepare(recording);
        run(shell -> shell.opener().start(first), home);
    }

    private static void run(Consumer<Shell> begin, Home home) {
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try (home) {
            startToolkit(() -> {
                try {
                    Shell shell = new Shell(new Stage(), home, Features::all);
                    Thread.currentThread()
                            .setUncaughtExceptionHandler(
                                    (thread, failure) -> shell.tasks().fail(failure));
                    shell.onClosed(() -> closed.complete(true));
                    Placement.steadyDialogs();
                    Pulse.restWhenIdle();
                    begin.accept(shell);
                    shell.stage().show();
                } catch (RuntimeException | LinkageError failure) {
                    closed.completeExceptionally(failure);
                }
            });
            closed.join();
        }
    }

    private static void startToolkit(Runnable first) {
        String noDisplay = Messages.VIEWER.get("window.noDisplay");
        boolean needsX =
                System.getProperty("os.name", "").equals("Linux") && System.getProperty("glass.platform") == null;
        if (needsX && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
            throw new ProblemException(noDisplay);
        }
        // JavaFX warns on standard error that it was not loaded as a module, which is of no use to a reader.
        JAVAFX_LOG.setLevel(System.getenv("NASION_DEBUG") == null ? Level.SEVERE : Level.INFO);
        try {
            System.setProperty(PULSE_PROPERTY, String.valueOf(Pulse.PULSES_A_SECOND));
            Platform.setImplicitExit(false);
            Platform.startup(() -> {
                // The toolkit has taken the rate by now; left set, the animation timer would announce it on standard
                // error.
                System.clearProperty(PULSE_PROPERTY);
                first.run();
            });
        } catch (UnsupportedOperationException e) {
            throw new ProblemException(noDisplay, e);
        }
    }
}
