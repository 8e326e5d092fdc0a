package org.nasion.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import picocli.CommandLine;
import picocli.CommandLine.Spec;

/** What every command shares: its two streams. */
@SuppressWarnings("NullAway.Init") // picocli sets the field
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandLine.Model.CommandSpec spec;

    /** For results. */
    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** For progress and notices. */
    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    final Progress progress(String work) {
        return new ConsoleProgress(err(), work);
    }

    /** Ends the command with status 2. */
    final CommandLine.ParameterException wrongUsage(String message) {
        return new CommandLine.ParameterException(spec.commandLine(), message);
    }

    static void createFolder(Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new ProblemException(folder, "this is a file, not a folder");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new ProblemException(folder, e);
        }
    }
}
