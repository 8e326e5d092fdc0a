package org.nasion.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.Outcome;
import org.nasion.analysis.artifact.detect.UnusableSignal;
import org.nasion.analysis.provider.Installed;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.exchange.Deidentification;
import org.nasion.exchange.Exports;
import org.nasion.exchange.TableFolder;
import org.nasion.format.OpenOptions;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Electrode;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.filters.Processing;
import org.nasion.recording.filters.RecordedFilters;
import org.nasion.review.Tally;
import org.nasion.review.Workspace;
import org.nasion.signal.Scalp;
import org.nasion.signal.coverage.Coverage;
import org.nasion.study.Study;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nasion analyze}. */
@Command(name = "analyze", description = "Runs the analyses on files or folders and stores the marks in the workspace.")
final class AnalyzeCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "Recordings, or folders that hold them at any depth.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "ANALYSIS",
            converter = AnalysisName.class,
            description = "Any of " + AnalysisName.CHOICES + ". By default, all.")
    private List<AnalysisKind> only = new ArrayList<>();

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "default (the active models) or published (as in the papers).")
    private Method method = Method.DEFAULT;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also writes DIR/<file stem>_events.tsv for each recording.")
    private @Nullable Path eventsFolder;

    @Option(
            names = "--bids",
            description =
                    "With --out: makes DIR a BIDS derivative data set, with BIDS names and sidecars, and without rejected marks.")
    private boolean bids;

    @Option(
            names = "--hed",
            description = "With --bids: adds HED-SCORE tags to the sidecars. Validating them needs a network.")
    private boolean hed;

    @Option(
            names = "--review-files",
            paramLabel = "DIR",
            description = "Also writes a .nasion file for each recording, for `nasion collect` on another computer.")
    private @Nullable Path reviewFolder;

    @Option(
            names = "--bad",
            paramLabel = "ELECTRODES",
            description = "Comma-separated electrodes to leave out, from now on. \"\" takes all back in.")
    private @Nullable String bad;

    @CommandLine.Mixin
    private RecordingOptions recordingOptions = new RecordingOptions();

    @Override
    public Integer call() {
        if ((bids && eventsFolder == null) || (hed && !bids)) {
            throw wrongUsage("--bids goes with --out, and --hed with --bids");
        }
        TableFolder.Form form =
                hed ? TableFolder.Form.BIDS_WITH_HED : bids ? TableFolder.Form.BIDS : TableFolder.Form.PLAIN;
        OpenOptions options = recordingOptions.options();
        Stream.of(eventsFolder, reviewFolder).filter(Objects::nonNull).forEach(Subcommand::createFolder);
        warmUp(kinds());
        try (Workspace workspace = Workspaces.open(err())) {
            Batch batch = new Batch(workspace, options, err());
            List<Path> files = batch.find(paths);
            TableFolder tables = eventsFolder == null ? null : new TableFolder(eventsFolder, form, files);
            files.forEach(file -> batch.run(file, study -> analyze(file, study, tables)));
            if (paths.size() > 1 || Files.isDirectory(paths.get(0))) {
                out().println(batch.summary());
            }
            return batch.anyFailed() ? 1 : 0;
        }
    }

    private Set<AnalysisKind> kinds() {
        return only.isEmpty() ? Study.EVERYTHING : EnumSet.copyOf(only);
    }

    /** Loads the bundled models on a core that would idle while the workspace and the first file are opened. */
    private void warmUp(Set<AnalysisKind> kinds) {
        Thread thread = new Thread(
                () -> {
                    try {
                        List<Model> models = kinds.stream()
                                .filter(AnalysisKind::learns)
                                .map(kind -> ModelFiles.bundled(kind, method))
                                .toList();
                        models.forEach(model -> Installed.withModel(model, null));
                    } catch (RuntimeException reportedByTheAnalysis) {
                        // It meets the same fault, and can say which file it stops.
                    }
                },
                "nasion-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private Batch.Result analyze(Path file, Study study, @Nullable TableFolder tables) {
        if (bad != null) {
            study.setBadElectrodes(badElectrodes(bad, file, study));
        }
        Set<AnalysisKind> kinds = kinds();
        List<Outcome> outcomes = study.analyze(kinds, method, progress(file.toString()), () -> 0);
        notices(study).forEach(notice -> err().println(file + ": " + notice));
        Batch.Result result = report(file, outcomes);
        writeFiles(file, study, kinds, tables);
        Tally tally = study.review().tally();
        study.workspace().catalogue().saveProgress(study.review().fingerprint(), tally);
        out().println(file + ": " + counts(outcomes, tally)
                + (result == Batch.Result.SKIPPED ? " (already analysed)" : ""));
        return result;
    }

    static List<String> notices(Study study) {
        RecordingInfo info = study.recording().info();
        List<String> notices = new ArrayList<>(info.notices());
        notices.addAll(Coverage.notices(info.channels()));
        if (!study.badElectrodes().isEmpty()) {
            notices.add(
                    "Not analysed: " + String.join(", ", new TreeSet<>(study.badElectrodes())) + "; set aside as bad.");
        }
        RecordedFilters.notice(info.channels()).ifPresent(notices::add);
        Processing.notice(info.channels()).ifPresent(notices::add);
        UnusableSignal.of(info, study.review().lightMarks().stream())
                .ifPresent(unusable -> notices.add(unusable.inWords()));
        return notices;
    }

    private static Set<String> badElectrodes(String list, Path file, Study study) {
        List<String> sensors =
                Scalp.of(study.recording().info().channels(), Set.of()).names();
        return Arrays.stream(list.split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .map(name -> sensors.contains(name)
                        ? name
                        : Electrode.named(name)
                                .map(Electrode::name)
                                .orElseThrow(() -> new ProblemException(
                                        file, "--bad names \"" + name + "\", which is no electrode or channel")))
                .collect(Collectors.toSet());
    }

    private Batch.Result report(Path file, List<Outcome> outcomes) {
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Outcome.Skipped skipped && outcome.kind().makesMarks()) {
                err().println(file + ": " + outcome.kind().word() + " cannot run: " + skipped.reason());
            } else if (outcome instanceof Outcome.Failed failed) {
                err().println("nasion: " + file + ": " + outcome.kind().word() + " failed: " + failed.reason());
                if (System.getenv("NASION_DEBUG") != null) {
                    failed.cause().printStackTrace(err());
                }
            }
        }
        if (outcomes.stream().anyMatch(Outcome.Failed.class::isInstance)) {
            return Batch.Result.FAILED;
        }
        List<Outcome> done =
                outcomes.stream().filter(Outcome.Done.class::isInstance).toList();
        return !done.isEmpty() && done.stream().allMatch(outcome -> ((Outcome.Done) outcome).reused())
                ? Batch.Result.SKIPPED
                : Batch.Result.ANALYSED;
    }

    private void writeFiles(Path file, Study study, Set<AnalysisKind> kinds, @Nullable TableFolder tables) {
        if (tables != null) {
            tables.write(file, study, kinds).forEach(err()::println);
        }
        if (reviewFolder != null) {
            Path target = reviewFolder.resolve(study.review().fingerprint() + ".nasion");
            Exports.STANDARD
                    .write(study, target, Deidentification.OFF, Progress.NONE)
                    .forEach(err()::println);
        }
    }

    private static String counts(List<Outcome> outcomes, Tally tally) {
        String counts = AnalysisKind.MARKING.stream()
                .filter(kind -> outcomes.stream()
                        .anyMatch(outcome -> outcome.kind() == kind && outcome instanceof Outcome.Done))
                .flatMap(kind -> Arrays.stream(MarkKind.values()).filter(kind::makes))
                .map(kind -> tally.byKind().getOrDefault(kind, 0) + " " + kind.word())
                .collect(Collectors.joining(", "));
        return counts.isEmpty() ? "no analysis ran" : "marks: " + counts;
    }
}
