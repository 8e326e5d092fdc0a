package org.nasion.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.nasion.base.AtomicFile;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.review.Workspace;
import org.nasion.study.Study;

/**
 * A process that does one kind of work over and over until it is killed, and prints the number of each round that it has
 * been told is done.
 */
final class Victim {
    /** More than one row of the log holds. */
    static final int ROWS_AN_IMPORT = 600;

    enum Work {
        REVIEW,
        IMPORT,
        ANALYSIS,
        RETRAINING,
        EXPORT,
        HAND_OVER,
        GROWTH
    }

    private final Path folder;
    private final Path recording;
    private final InWorkspace shared;
    private final String tag;

    private Victim(Path folder, Path recording, String tag) {
        this.folder = folder;
        this.recording = recording;
        this.tag = tag;
        shared = new InWorkspace(folder.resolve("workspace"));
    }

    /** Takes the work, a folder, the recording and a tag for the comments that it writes. */
    public static void main(String[] arguments) throws IOException {
        Victim victim = new Victim(Path.of(arguments[1]), Path.of(arguments[2]), arguments[3]);
        Work work = Work.valueOf(arguments[0]);
        if (work == Work.REVIEW) {
            victim.decideForEver();
        }
        for (int round = 0; !System.out.checkError(); round++) {
            victim.run(work, round);
            System.out.println(round);
        }
    }

    private void decideForEver() {
        try (Workspace workspace = Workspace.open(shared.folder());
                Study study = Study.open(workspace, recording)) {
            for (int round = 0; !System.out.checkError(); round++) {
                Finding note = new Finding(MarkKind.NOTE, "", Span.ofSeconds(1, 0), List.of());
                study.review().decide(List.of(Change.add(note).withComment(tag + round)));
                System.out.println(round);
            }
        }
    }

    private void run(Work work, int round) throws IOException {
        switch (work) {
            case IMPORT ->
                shared.succeed(
                        "review",
                        recording,
                        "--reviewer",
                        "Kim",
                        "--import",
                        Files.writeString(
                                folder.resolve(tag + ".tsv"),
                                "decision\tonset\tcomment\n"
                                        + ("add\t1\t" + tag + round + "\n").repeat(ROWS_AN_IMPORT)));
            case ANALYSIS -> new InWorkspace(folder.resolve(tag + round)).succeed("analyze", recording);
            case RETRAINING -> {
                shared.succeed("review", recording, "--reviewer", "Lee", round % 2 == 0 ? "--undo" : "--redo");
                shared.succeed("retrain", "spikes", "--include-simulated", "--activate");
            }
            case EXPORT -> {
                for (String extension : KillTrial.EXPORTS) {
                    shared.succeed("export", recording, "--out", folder.resolve("export." + extension));
                }
            }
            case HAND_OVER -> {
                InWorkspace lab = new InWorkspace(folder.resolve("lab"));
                lab.succeed("department", folder.resolve("share"));
                lab.succeed("review", recording, "--reviewer", "Kim", "--import", addingOne(round));
                new InWorkspace(folder.resolve("office")).succeed("department", folder.resolve("share"));
            }
            case GROWTH -> {
                Path growing = folder.resolve(tag + "growing.edf");
                byte[] whole = Files.readAllBytes(recording);
                AtomicFile.write(
                        growing, out -> out.write(whole, 0, (int) (whole.length * (1 - 0.7 * Math.pow(0.8, round)))));
                InWorkspace own = new InWorkspace(folder.resolve(tag + "growth"));
                own.succeed("studies", "add", growing);
                own.succeed("review", growing, "--reviewer", "Kim", "--import", addingOne(round));
            }
            case REVIEW -> throw new IllegalArgumentException("A review keeps its study open");
        }
    }

    private Path addingOne(int round) throws IOException {
        return Files.writeString(
                folder.resolve(tag + ".tsv"), "decision\tonset\tcomment\nadd\t1\t" + tag + round + "\n");
    }
}
