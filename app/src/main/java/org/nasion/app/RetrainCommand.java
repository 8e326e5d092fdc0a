package org.nasion.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nasion.analysis.AnalysisKind;
import org.nasion.base.ProblemException;
import org.nasion.retraining.OldBesideNew;
import org.nasion.retraining.Source;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.training.Learner;
import org.nasion.training.Learners;
import org.nasion.training.ModelStore;
import org.nasion.training.Retraining;
import org.nasion.training.Table;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "retrain",
        description = "Trains a new model version from the workspace's decisions, and prints the old beside the new.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class RetrainCommand extends Subcommand {
    @Parameters(paramLabel = "ANALYSIS", converter = AnalysisName.class, description = AnalysisName.CHOICES)
    AnalysisKind kind;

    @CommandLine.Mixin
    NewVersion version;

    @Option(
            names = "--recording",
            paramLabel = "FILE",
            description = "Learn only from this recording's decisions. May be repeated.")
    List<Path> only = new ArrayList<>();

    @Option(
            names = "--exclude",
            paramLabel = "FILE",
            description = "Leave this recording's decisions out. May be repeated.")
    List<Path> excluded = new ArrayList<>();

    @Option(names = "--include-simulated", description = "Learn from simulated recordings too, such as the demo.")
    boolean simulated;

    @Option(
            names = "--background",
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "Normal EEG on which to count both versions' marks. Default: recent recordings with no confirmed mark.")
    List<Path> background = new ArrayList<>();

    @Option(
            names = "--list",
            description = "Only list the recordings that have decisions, and say which would be used.")
    boolean list;

    @Override
    public Integer call() {
        Learner learner = Learners.of(kind);
        try (Workspace workspace = Workspaces.open(err())) {
            ModelStore store = new ModelStore(workspace.folder());
            version.check(store);
            Study.measureWaiting(workspace, progress("Measuring added marks")).forEach(err()::println);
            List<Source> all = Source.all(workspace, kind);
            List<Source> chosen = new ArrayList<>(
                    only.isEmpty()
                            ? all.stream()
                                    .filter(source -> simulated || !source.simulated())
                                    .toList()
                            : among(all, only, workspace));
            chosen.removeAll(among(all, excluded, workspace));
            if (list) {
                out().println(tableOf(all, chosen).toText());
                return 0;
            }
            long left = all.stream()
                    .filter(source -> source.simulated() && only.isEmpty() && !simulated)
                    .count();
            if (left > 0) {
                err().println("Simulated recordings are left out (" + left + "); --include-simulated takes them in.");
            }
            Retraining.requireEnough(learner, Source.examplesOf(chosen));
            Retraining.Result result = OldBesideNew.run(
                    workspace,
                    kind,
                    chosen,
                    background.stream()
                            .map(file -> Source.ofFile(workspace, file))
                            .toList(),
                    progress("Retraining"));
            out().println(tableOf(all, chosen).toText());
            out().println(result.comparison().toText());
            version.keep(store, result.model(), out());
        }
        return 0;
    }

    /** A file that has gone is known by the place where it was last opened. */
    private List<Source> among(List<Source> all, List<Path> files, Workspace workspace) {
        return files.stream()
                .map(file -> {
                    String fingerprint = Files.exists(file)
                            ? Study.reviewOf(workspace, file).fingerprint()
                            : workspace.catalogue().lastAt(file).orElse("");
                    return all.stream()
                            .filter(source -> source.fingerprint().equals(fingerprint))
                            .findFirst()
                            .orElseThrow(() -> new ProblemException(
                                    file,
                                    "the workspace has no decision on its " + kind.word()
                                            + "; --list shows the recordings that have"));
                })
                .distinct()
                .toList();
    }

    private static Table tableOf(List<Source> all, List<Source> chosen) {
        List<String> patients = all.stream().map(Source::patient).distinct().toList();
        return new Table(
                "Recordings with decisions",
                List.of("recording", "patient", "confirmed", "rejected", "used", "note"),
                all.stream()
                        .map(source -> List.of(
                                source.name(),
                                Integer.toString(patients.indexOf(source.patient()) + 1),
                                Long.toString(source.confirmed()),
                                Long.toString(source.rejected()),
                                chosen.contains(source) ? "yes" : "no",
                                source.simulated() ? "simulated" : source.file().isEmpty() ? "not at hand" : ""))
                        .toList(),
                List.of());
    }
}
