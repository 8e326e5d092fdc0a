package org.nasion.app;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;

/** What differs between the computers that the command line runs on. */
final class Platform {
    private static final String OPTIONS = "NASION_JAVA_OPTIONS";
    /** Java reads this last, so it overrides the packaged options. */
    private static final String JAVA_OPTIONS = "_JAVA_OPTIONS";

    private static final char UNDECODABLE = '\uFFFD';

    private Platform() {}

    /** A Windows console shows only its own code page. Everything else, files and pipes included, gets UTF-8. */
    static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(
                stream,
                true,
                charset(
                        System.getProperty("os.name"),
                        System.getProperty(stream.equals(System.err) ? "sun.stderr.encoding" : "sun.stdout.encoding")));
    }

    /** Java names the console's encoding only for a stream that is attached to one. */
    static Charset charset(String system, @Nullable String consoleEncoding) {
        return system.startsWith("Windows") && consoleEncoding != null && Charset.isSupported(consoleEncoding)
                ? Charset.forName(consoleEncoding)
                : StandardCharsets.UTF_8;
    }

    /** Java decodes arguments and file names by the locale, and loses what that cannot spell. */
    static Optional<ProblemException> undecodable(String[] arguments, String nameEncoding) {
        return Arrays.stream(arguments)
                .filter(argument -> argument.indexOf(UNDECODABLE) >= 0 && !nameEncoding.equalsIgnoreCase("UTF-8"))
                .findFirst()
                .map(Platform::unspellable);
    }

    static ProblemException unspellable(String name) {
        return new ProblemException(
                name
                        + ": this name has characters that cannot be used here. If they are letters, the locale (LANG) is not installed or not UTF-8; start Nasion with LC_ALL=C.UTF-8");
    }

    /** A packaged launcher knows nothing of {@code NASION_JAVA_OPTIONS}, so it is started once more with them; empty if there is no need. */
    static Optional<ProcessBuilder> restart(
            @Nullable String launcher, String[] arguments, Map<String, String> environment) {
        String options = environment.getOrDefault(OPTIONS, "");
        String applied = environment.getOrDefault(JAVA_OPTIONS, "");
        if (launcher == null || options.isBlank() || applied.contains(options)) {
            return Optional.empty();
        }
        ProcessBuilder again = new ProcessBuilder(Stream.concat(Stream.of(launcher), Arrays.stream(arguments))
                        .toList())
                .inheritIO();
        again.environment().put(JAVA_OPTIONS, (applied + " " + options).strip());
        // With this set, the Linux launcher takes itself for its own second stage.
        again.environment().remove("_JPACKAGE_LAUNCHER");
        return Optional.of(again);
    }

    /** Runs a process to its end, or to this one's, and returns its exit status. */
    static int run(ProcessBuilder builder) {
        try {
            Process process = builder.start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            return process.onExit().join().exitValue();
        } catch (IOException e) {
            return NasionCommand.report(
                    new ProblemException(Path.of(builder.command().get(0)), e), writer(System.err));
        }
    }
}
