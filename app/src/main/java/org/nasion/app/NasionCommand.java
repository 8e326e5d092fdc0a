package org.nasion.app;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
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
        version = "Nasion 0.2.0")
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

    /**
     * Status 0 is done, 1 is bad input or failed work, 2 is wrong usage. Setting up all the commands takes a fifth of a second,
     * so for arguments that begin with a command's name it sets up only that one.
     */
    static CommandLine commandLine(String... arguments) {
        List<Subcommand> all = List.of(
                new DemoCommand(),
                new InfoCommand(),
                new AnalyzeCommand(),
                new JoinCommand(),
                new ReviewCommand(),
                new ExportCommand(),
                new VideoCommand(),
                new StudiesCommand(),
                new CollectCommand(),
                new DepartmentCommand(),
                new ClearCommand(),
                new TrainCommand(),
                new RetrainCommand(),
                new EvaluateCommand(),
                new ReportCommand(),
                new ModelsCommand(),
                new TemplatesCommand());
        List<Subcommand> named = all.stream()
                .filter(command -> arguments.length > 0
                        && command.getClass()
                                .getAnnotation(Command.class)
                                .name()
                                .equals(arguments[0]))
                .toList();
        CommandLine line = new CommandLine(new NasionCommand());
        (named.isEmpty() ? all : named).forEach(line::addSubcommand);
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
