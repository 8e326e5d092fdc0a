package org.nasion.app;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nasion.display.reduction.Reduction;
import org.nasion.exchange.SignalExporter;
import org.nasion.format.source.Limits;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What goes into an exported .edf or .bdf file. */
final class SignalOptions {
    @Option(names = "--from", paramLabel = "SECONDS", description = "For .edf and .bdf: where the export starts.")
    private @Nullable Double fromSeconds;

    @Option(names = "--to", paramLabel = "SECONDS", description = "For .edf and .bdf: where the export ends.")
    private @Nullable Double toSeconds;

    @Option(
            names = "--around-marks",
            paramLabel = "SECONDS",
            arity = "0..1",
            fallbackValue = "10",
            description =
                    "For .edf and .bdf: only the confirmed marks, with this much before and after (10 unless given).")
    private @Nullable Double marginSeconds;

    @Option(names = "--clips", description = "For .edf and .bdf: only the clip list.")
    private boolean clips;

    @Option(names = "--confirmed-only", description = "For .edf and .bdf: leaves out undecided marks.")
    private boolean confirmedOnly;

    @Option(
            names = "--reduce",
            paramLabel = "KINDS",
            description = "For .edf and .bdf: reduces artifacts; all, or any of muscle,eye,electrode,ecg.")
    private @Nullable String reduced;

    @Spec(Spec.Target.MIXEE)
    private CommandLine.Model.@Nullable CommandSpec command;

    /** Refuses these options with any other format, where they would be ignored in silence. */
    SignalExporter exporter(Path target) {
        boolean ranged = fromSeconds != null || toSeconds != null;
        if (clips && (ranged || marginSeconds != null)) {
            throw wrongUsage("--clips goes with none of --from, --to and --around-marks");
        }
        if ((clips || ranged || marginSeconds != null || confirmedOnly || reduced != null)
                && !target.toString().matches("(?is).*\\.[eb]df")) {
            throw wrongUsage(
                    "--from, --to, --around-marks, --clips, --confirmed-only and --reduce go with an .edf or .bdf file");
        }
        double from = Objects.requireNonNullElse(fromSeconds, 0.0);
        double to = Math.min(Objects.requireNonNullElse(toSeconds, Limits.SECONDS), Limits.SECONDS);
        if (!(from >= 0 && to > from)) {
            throw wrongUsage("--from must be 0 or more, and before --to");
        }
        if (marginSeconds != null && !(marginSeconds >= 0 && marginSeconds <= Limits.SECONDS)) {
            throw wrongUsage("--around-marks must be 0 seconds or more");
        }
        SignalExporter exporter = new SignalExporter(
                ranged ? new Span(Times.micros(from), Times.micros(to)) : null,
                marginSeconds == null ? null : Long.valueOf(Times.micros(marginSeconds)),
                confirmedOnly,
                reduced == null
                        ? Reduction.OFF
                        : Reduction.parse(reduced)
                                .orElseThrow(() ->
                                        wrongUsage("--reduce takes all, or any of muscle,eye,electrode,ecg; not \""
                                                + reduced + "\"")));
        return clips ? exporter.ofClips() : exporter;
    }

    private CommandLine.ParameterException wrongUsage(String message) {
        return new CommandLine.ParameterException(
                Objects.requireNonNull(command).commandLine(), message);
    }
}
