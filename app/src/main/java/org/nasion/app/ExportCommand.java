package org.nasion.app;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.nasion.base.ProblemException;
import org.nasion.exchange.Deidentification;
import org.nasion.exchange.Exporter;
import org.nasion.exchange.Exports;
import org.nasion.exchange.FileNames;
import org.nasion.exchange.TrendsExporter;
import org.nasion.format.OpenOptions;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nasion export}. */
@Command(name = "export", description = "Writes a recording's marks, signals, report or review. It runs no analysis.")
@SuppressWarnings("NullAway.Init") // picocli sets the required fields
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The recording.")
    private Path file;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description =
                    "By extension: .tsv (BIDS events), .csv, .nasion (review file), .edf, .bdf, or the report as .pdf, .fhir.json (FHIR R4) or .dcm (DICOM).")
    private Path target;

    @Option(
            names = {"--deidentify", "--de-identify"},
            description =
                    "Leaves out names, identifiers and dates. Free text is listed for checking, and left out too.")
    private boolean deidentify;

    @Option(
            names = "--keep-text",
            description = "With --deidentify: writes the free text as it was listed, once you have checked it.")
    private boolean keepText;

    @Option(
            names = "--trends",
            description = "For .tsv: writes the trends, a row for each 10 s, in place of the events.")
    private boolean trends;

    @CommandLine.Mixin
    private RecordingOptions recordingOptions = new RecordingOptions();

    @CommandLine.Mixin
    private ReportOptions reportOptions = new ReportOptions();

    @CommandLine.Mixin
    private SignalOptions signalOptions = new SignalOptions();

    private Exports exports() {
        Exporter signals = signalOptions.exporter(target);
        if (trends && !FileNames.extension(target).equals("tsv")) {
            throw wrongUsage("--trends goes with a .tsv file");
        }
        return (trends ? Exports.STANDARD.with("tsv", new TrendsExporter()) : Exports.STANDARD)
                .with("edf", signals)
                .with("bdf", signals);
    }

    @Override
    public Integer call() {
        if (keepText && !deidentify) {
            throw wrongUsage("--keep-text goes with --deidentify");
        }
        OpenOptions options = recordingOptions.options();
        Exports exports = exports();
        try {
            exports.exporterFor(target);
        } catch (ProblemException unknown) {
            throw wrongUsage("--out " + unknown.getMessage());
        }
        exports = reportOptions.addedTo(exports, target);
        try (Workspace workspace = Workspaces.open(err());
                Study study = Workspaces.study(workspace, file, options, err())) {
            Deidentification deidentification = deidentify ? deidentification(exports, study) : Deidentification.OFF;
            exports.write(study, target, deidentification, progress("Exporting"))
                    .forEach(err()::println);
            if (study.review().results().states().isEmpty()) {
                err().println(file + " has not been analysed in this workspace; `nasion analyze` does that.");
            }
        }
        out().println("Wrote " + target);
        return 0;
    }

    private Deidentification deidentification(Exports exports, Study study) {
        Deidentification unchecked = Deidentification.of(study);
        List<String> texts = exports.textsToCheck(study, target, unchecked);
        if (!texts.isEmpty()) {
            err().println(
                            keepText
                                    ? "This free text is written:"
                                    : "This free text is left out. If none of it identifies anyone, --keep-text writes it:");
            texts.forEach(text -> err().println("  " + text.replaceAll("\\p{Cc}+", " ")));
        }
        return keepText
                ? unchecked.checked(texts.stream().collect(Collectors.toMap(text -> text, text -> text)))
                : unchecked;
    }
}
