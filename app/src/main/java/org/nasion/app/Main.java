package org.nasion.app;

import java.io.File;
import java.nio.file.Path;
import org.nasion.base.log.Log;
import org.nasion.format.OpenOptions;
import org.nasion.review.WorkspaceFolder;
import org.nasion.ui.window.NasionWindow;

/** The entry point. */
@Deprecated
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Log.keepIn(WorkspaceFolder::locate);
        System.exit(Platform.undecodable(arguments, System.getProperty("sun.jnu.encoding", "UTF-8"))
                .map(problem -> NasionCommand.report(problem, Platform.writer(System.err)))
                .or(() -> Platform.restart(System.getProperty("jpackage.app-path"), arguments, System.getenv())
                        .map(Platform::run))
                .orElseGet(() -> isJustARecording(arguments)
                        ? openWindow(Path.of(arguments[0]))
                        : NasionCommand.commandLine(arguments).execute(arguments)));
    }

    /** No command's name has a dot in it. */
    private static boolean isJustARecording(String[] arguments) {
        return arguments.length == 1
                && arguments[0].contains(".")
                && !arguments[0].startsWith("-")
                && new File(arguments[0]).isFile();
    }

    /** Spares the way to the first page the third of a second that setting up the command line takes. */
    private static int openWindow(Path file) {
        try {
            NasionWindow.open(file, OpenOptions.NONE);
            return 0;
        } catch (RuntimeException failure) {
            return NasionCommand.report(failure, Platform.writer(System.err));
        }
    }
}
