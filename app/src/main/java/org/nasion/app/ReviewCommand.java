package org.nasion.app;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.exchange.Imports;
import org.nasion.format.OpenOptions;
import org.nasion.review.ReviewFile;
import org.nasion.review.Reviewer;
import org.nasion.review.Role;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nasion review}. */
@Command(name = "review", description = "Imports decisions or marks, undoes and redoes, or tells how far a review is.")
@SuppressWarnings("NullAway.Init") // picocli sets the required field
final class ReviewCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The recording.")
    private Path file;

    @Option(
            names = "--import",
            paramLabel = "PATH",
            description =
                    "A decisions table, a .nasion review file, BIDS events or a file with annotations. All or nothing.")
    private @Nullable Path source;

    @Option(
            names = "--reviewer",
            paramLabel = "NAME",
            description = "Who decides. A review file keeps its own authors.")
    private @Nullable String name;

    @Option(
            names = "--role",
            paramLabel = "ROLE",
            description = "technician or neurologist; it is remembered. A new reviewer is a technician.")
    private @Nullable Role role;

    @Option(
            names = "--settle",
            description = "Lets a neurologist settle disputes by repeating their own earlier decisions.")
    private boolean settle;

    @Option(names = "--undo", description = "Takes back the reviewer's last action, such as a whole import.")
    private boolean undo;

    @Option(names = "--redo", description = "Does again what the reviewer last undid.")
    private boolean redo;

    @Option(names = "--history", paramLabel = "ID", description = "Lists all that was done to a mark.")
    private @Nullable String historyId;

    @Option(
            names = "--carry-over",
            description =
                    "Takes over an earlier review that Nasion offered; with --import, a review file that it refused.")
    private boolean carryOver;

    @Option(
            names = "--accept-name",
            description = "Accepts that this file names another patient than before, which ends the notice.")
    private boolean acceptName;

    @Option(
            names = "--restore-name",
            description = "Prints the patient whom an anonymised copy hides, and lets its reports name them again.")
    private boolean restoreName;

    @CommandLine.Mixin
    private RecordingOptions recordingOptions = new RecordingOptions();

    @Override
    public Integer call() {
        long changes =
                Stream.of(source != null, undo, redo).filter(given -> given).count();
        if (changes + (historyId == null ? 0 : 1) > 1) {
            throw wrongUsage("Give only one of --import, --undo, --redo and --history");
        }
        if ((carryOver || acceptName || restoreName)
                && (undo || redo || historyId != null || (source != null && (acceptName || restoreName)))) {
            throw wrongUsage(
                    "Give --carry-over, --accept-name and --restore-name by themselves; only --carry-over goes with --import");
        }
        if (changes > 0 && !carryOver && (name == null || name.isBlank())) {
            throw wrongUsage("Say who decides with --reviewer NAME");
        }
        if (changes == 0 && (name != null || role != null || settle)) {
            throw wrongUsage("--reviewer, --role and --settle go with --import, --undo or --redo");
        }
        OpenOptions options = recordingOptions.options();
        try (Workspace workspace = Workspaces.open(err());
                Study study = Workspaces.study(workspace, file, options, err())) {
            if (acceptName || restoreName) {
                study.identity().acceptPatient(restoreName);
                out().println(
                                restoreName
                                        ? "Earlier patient: " + study.identity().earlierPatientsInWords()
                                        : "The file's patient is accepted");
            } else if (carryOver) {
                ReviewFile.Merged merged = source == null
                        ? study.identity().carryOver()
                        : study.identity().carryOver(source);
                study.refreshStale();
                out().println("Carried over: " + merged.decisions() + " decisions, with the reports and settings");
            } else if (name != null) {
                Reviewer known = workspace.reviewers().named(name);
                change(study, role == null ? known : new Reviewer(known.name(), role));
            } else if (historyId != null) {
                out().print(ReviewTexts.history(study.review(), historyId).toText());
            } else {
                ReviewTexts.overview(study.review()).forEach(table -> out().print(table.toText()));
            }
            out().flush();
        }
        return 0;
    }

    private void change(Study study, Reviewer reviewer) {
        if (settle && reviewer.role() != Role.NEUROLOGIST) {
            throw new ProblemException(
                    "Only a neurologist settles disputes; if " + reviewer.name() + " is one, add --role neurologist");
        }
        if (source != null) {
            Imports.Result result = Imports.apply(study, source, reviewer, settle);
            result.notices().forEach(err()::println);
            if (study.review().unmeasured() > 0) {
                err().println("The next retraining measures " + study.review().unmeasured()
                        + " of the added marks, and needs the recording in its place for that.");
            }
            out().println(result.summary());
        } else {
            List<String> marks =
                    undo ? study.review().undo(reviewer) : study.review().redo(reviewer);
            if (marks.isEmpty()) {
                throw new ProblemException(file, reviewer.name() + " has nothing to " + (undo ? "undo" : "redo"));
            }
            out().println((undo ? "Undone" : "Redone") + "; marks changed: " + marks.size());
        }
        study.refreshStale();
        if (role != null) {
            study.workspace().reviewers().save(reviewer);
        }
    }
}
