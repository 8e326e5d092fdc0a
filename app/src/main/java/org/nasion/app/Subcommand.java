package org.nasion.app;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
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
}
