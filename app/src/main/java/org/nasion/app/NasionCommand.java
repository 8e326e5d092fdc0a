package org.nasion.app;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.base.log.Log;
import org.nasion.ui.window.NasionWindow;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command line. With no command it opens the window. */
@Command(
        name = "nasion",
        description = "Clinical EEG review. With no command, opens the window.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        version = "Nasion 0.1.0")
final class NasionCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A recording to open in the window.")
    private @Nullable Path file;

    @CommandLine.Mixin
    private RecordingOptions reading = new RecordingOptions();

    @Override
    public Integer call() {
        if (file == null) {
            NasionWindow.open();
        } else if (Files.exists(file)) {
            NasionWindow.open(file, reading.options());
        } else {
            throw new ProblemException(file, "no such file or command; see nasion --help");
        }
        return 0;
    }

    /** Status 0 is done, 1 is bad input or failed work, 2 is wrong usage. */
    static CommandLine commandLine() {
        CommandLine line = new CommandLine(new NasionCommand());
        line.addSubcommand(new DemoCommand());
        line.addSubcommand(new InfoCommand());
        line.addSubcommand(new AnalyzeCommand());
        line.addSubcommand(new JoinCommand());
        line.addSubcommand(new ReviewCommand());
        line.addSubcommand(new ExportCommand());
        line.addSubcommand(new VideoCommand());
        line.addSubcommand(new StudiesCommand());
        line.addSubcommand(new CollectCommand());
        line.addSubcommand(new DepartmentCommand());
        line.addSubcommand(new ClearCommand());
        line.addSubcommand(new TrainCommand());
        line.addSubcommand(new RetrainCommand());
        line.addSubcommand(new EvaluateCommand());
        line.addSubcommand(new ReportCommand());
        line.addSubcommand(new ModelsCommand());
        line.addSubcommand(new TemplatesCommand());

        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(Platform.writer(System.out))
                .setErr(Platform.writer(System.err))
                .setExecutionStrategy(NasionCommand::execute)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, command.getErr()));
    }

    /** The handler of exceptions does not hear of errors. */
    private static int execute(CommandLine.ParseResult parsed) {
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (OutOfMemoryError failure) {
            return report(failure, parsed.commandSpec().commandLine().getErr());
        }
    }

    /** What to tell the user about a failure, which also goes to the log. */
    static String inWords(Throwable failure) {
        Log.fault("Reported by a command", failure);
        if (failure instanceof OutOfMemoryError) {
            return "the work needs more memory; allow it with NASION_JAVA_OPTIONS=-Xmx4g";
        }
        if (failure instanceof InvalidPathException path) {
            return String.valueOf(Platform.unspellable(path.getInput()).getMessage());
        }
        return failure instanceof ProblemException
                ? String.valueOf(failure.getMessage())
                : "an internal error stopped the work (" + failure + ")";
    }

    /** Says what went wrong, and gives the exit status. */
    static int report(Throwable failure, PrintWriter err) {
        err.println("nasion: " + inWords(failure));
        if (System.getenv("NASION_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        return 1;
    }
}
