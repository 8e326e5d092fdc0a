package org.nasion.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.format.OpenOptions;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.worklist.EarlierStudy;
import org.nasion.worklist.Intake;
import org.nasion.worklist.JoinProposal;
import org.nasion.worklist.Screening;
import org.nasion.worklist.StudyRow;
import org.nasion.worklist.Worklist;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nasion studies}. */
@Command(name = "studies", description = "The worklist, most urgent first.")
final class StudiesCommand extends Subcommand {
    @Option(names = "--json", description = "As JSON, for scripts.")
    private boolean json;

    @Override
    public Integer call() {
        try (Workspace workspace = Workspaces.open(err())) {
            Worklist worklist = new Worklist(workspace);
            try {
                worklist.intake().scan(this::tell);
            } catch (ProblemException unsaved) {
                tell(unsaved);
            }
            List<StudyRow> rows = worklist.rows();
            out().println(json ? StudyTexts.json(rows) : StudyTexts.table(rows).toText());
            if (!json) {
                JoinProposal.among(rows)
                        .forEach(proposal -> out().println("One patient's consecutive files, for nasion join: "
                                + proposal.files().stream().map(Path::toString).collect(Collectors.joining(" "))));
            }
            out().flush();
        }
        return 0;
    }

    private void tell(ProblemException problem) {
        err().println("nasion: " + problem.getMessage());
    }

    @Command(name = "add", description = "Puts files or folders on the worklist and analyses them.")
    int add(@Parameters(arity = "1..*", paramLabel = "PATH") List<Path> paths) {
        return analyse((worklist, problems) -> worklist.intake().add(paths, problems));
    }

    @Command(name = "run", description = "Analyses what waits, and what is new in the watched folders.")
    int run() {
        return analyse((worklist, problems) -> {
            worklist.intake().scan(problems);
            worklist.intake()
                    .add(
                            worklist.rows().stream()
                                    .filter(StudyRow::needsAnalysis)
                                    .map(StudyRow::path)
                                    .toList(),
                            problems);
            return worklist.intake().waiting();
        });
    }

    private int analyse(BiFunction<Worklist, Consumer<ProblemException>, List<Path>> choice) {
        List<String> failures = new ArrayList<>();
        Consumer<String> fail = reason -> {
            failures.add(reason);
            err().println("nasion: " + reason);
        };
        try (Workspace workspace = Workspaces.open(err())) {
            Worklist worklist = new Worklist(workspace);
            Intake intake = worklist.intake();
            for (Path file : choice.apply(worklist, problem -> fail.accept(String.valueOf(problem.getMessage())))) {
                intake.process(file, study -> {
                            study.notices().forEach(err()::println);
                            AnalyzeCommand.notices(study).forEach(notice -> err().println(file + ": " + notice));
                            return study.analyze(progress(file.toString()));
                        })
                        .ifPresentOrElse(fail, () -> out().println(file + ": analysed"));
            }
        }
        out().flush();
        return failures.isEmpty() ? 0 : 1;
    }

    @Command(
            name = "watch",
            description = "Queues whatever arrives in a folder from now on. Without a folder, lists the watched ones.")
    void watch(
            @Parameters(arity = "0..1", paramLabel = "FOLDER") @Nullable Path folder,
            @Option(names = "--off", description = "Stops watching it.") boolean off) {
        if (off && folder == null) {
            throw wrongUsage("Say which folder to stop watching");
        }
        try (Workspace workspace = Workspaces.open(err())) {
            Intake intake = new Worklist(workspace).intake();
            if (folder != null && off) {
                intake.stopWatching(folder);
            } else if (folder != null) {
                intake.watch(folder);
            }
            intake.watched().forEach(out()::println);
            out().flush();
        }
    }

    @Command(
            name = "earlier",
            description = "Lists the patient's other studies, with their impressions and confirmed foci.")
    void earlier(@Parameters(paramLabel = "FILE") Path file) {
        try (Workspace workspace = Workspaces.open(err());
                Study study = Workspaces.study(workspace, file, OpenOptions.NONE, err())) {
            out().println(StudyTexts.earlier(EarlierStudy.rowsOf(study, new Worklist(workspace).rows()).stream()
                            .map(row -> EarlierStudy.of(workspace, row)))
                    .toText());
            out().flush();
        }
    }

    @Command(name = "screen", description = "Marks a study as screened, with a summary for the neurologist.")
    void screen(
            @Parameters(paramLabel = "FILE") Path file,
            @Option(names = "--reviewer", paramLabel = "NAME", required = true, description = "Who screened it.")
                    String name,
            @Option(names = "--summary", paramLabel = "TEXT", defaultValue = "", description = "What they found.")
                    String summary,
            @Option(names = "--undo", description = "Takes the screening back.") boolean undo) {
        try (Workspace workspace = Workspaces.open(err());
                Study study = Workspaces.study(workspace, file, OpenOptions.NONE, err())) {
            (undo
                            ? Screening.NONE
                            : new Screening(workspace.reviewers().named(name).name(), summary))
                    .saveIn(study.review());
            out().println(file + (undo ? ": no longer screened" : ": screened"));
            out().flush();
        }
    }
}
