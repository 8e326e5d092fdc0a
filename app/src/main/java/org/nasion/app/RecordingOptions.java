package org.nasion.app;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.format.OpenOptions;
import org.nasion.format.source.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that opens a recording. */
final class RecordingOptions {
    @Option(names = "--rate", paramLabel = "HZ", description = "The sampling rate of a text file.")
    private @Nullable String rate;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "uV, mV, V or nV: the unit of a text file, or the true unit of EEG whose header is wrong.")
    private @Nullable String unit;

    @Option(
            names = "--code-page",
            paramLabel = "NAME",
            description = "For text that is not Unicode: windows-1252, CP949, GBK, Shift-JIS, ...")
    private @Nullable String codePage;

    @Option(
            names = "--map",
            paramLabel = "CHANNEL=LEAD",
            description =
                    "What a channel really is, such as X1=ECG, Ch3=Fp1 or #4=F7-T3 (the fourth channel). May be repeated.")
    private Map<String, String> mapping = new LinkedHashMap<>();

    @Spec(Spec.Target.MIXEE)
    private CommandLine.Model.@Nullable CommandSpec command;

    /** What was given on the command line; a value that makes no sense is wrong usage. */
    OpenOptions options() {
        try {
            return new OpenOptions(
                    rateHz(), unit, codePage == null ? null : OpenOptions.codePageNamed(codePage), mapping);
        } catch (ProblemException e) {
            throw new CommandLine.ParameterException(
                    Objects.requireNonNull(command).commandLine(), e.getMessage(), e);
        }
    }

    private @Nullable Double rateHz() {
        if (rate == null) {
            return null;
        }
        double rateHz = Numbers.parse(rate.replaceFirst("(?i) ?hz$", ""));
        if (Double.isNaN(rateHz)) {
            throw new ProblemException("the sampling rate " + Numbers.quoted(rate) + " is not a number");
        }
        return rateHz;
    }
}
