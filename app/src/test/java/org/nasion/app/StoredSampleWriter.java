package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.spike.Templates;
import org.nasion.base.Progress;
import org.nasion.display.Montage;
import org.nasion.display.Montages;
import org.nasion.format.OpenOptions;
import org.nasion.group.SpikeGroups;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.report.Department;
import org.nasion.report.Paper;
import org.nasion.report.Part;
import org.nasion.report.ReportTrends;
import org.nasion.report.Reports;
import org.nasion.report.Stationery;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.review.Reviewer;
import org.nasion.review.Role;
import org.nasion.review.Workspace;
import org.nasion.sleep.SleepScoring;
import org.nasion.sleep.Stage;
import org.nasion.study.Study;
import org.nasion.training.Learner;
import org.nasion.training.Learners;
import org.nasion.training.ModelStore;
import org.nasion.ui.Preferences;

/** Writes a new sample of every stored format into test-data/stored. It runs only when named; see test-data/README.md. */
class StoredSampleWriter {
    private static final String COMMENT = "Clear field; 극파";
    static final String IMPRESSION = "A sample report of a simulated recording.";
    static final String DEPARTMENT = "Sample department";
    static final String GROUP = "Sample group";
    static final OpenOptions OPTIONS = OpenOptions.NONE.withUnit("uV");
    static final Montage MONTAGE = Montage.parse("Sample montage", "F7-T7, T7-P7\nF8-T8, T8-P8");

    private static final Reviewer TECHNICIAN = new Reviewer("Sample technician", Role.TECHNICIAN);
    private static final Reviewer NEUROLOGIST = new Reviewer("Sample neurologist", Role.NEUROLOGIST);

    @Test
    void write(@TempDir Path sample) throws IOException {
        Path target = StoredFormatsTest.SAMPLES.resolve(System.getProperty("nasion.sample", "0.1.0"));
        assertThat(target).as("A released sample is never rewritten").doesNotExist();
        Files.createDirectory(sample.resolve("models"));
        Path recording = InWorkspace.simulated(sample.resolve("simulated.edf"), 60, 1);
        InWorkspace workspace = new InWorkspace(sample.resolve("workspace"));
        fill(workspace.folder(), recording);
        writeWindowFiles(workspace.folder());
        workspace.succeed("export", recording, "--out", sample.resolve("review.nasion"));
        workspace.succeed("export", recording, "--out", sample.resolve("events.tsv"));
        for (AnalysisKind kind : Learners.all().stream().map(Learner::kind).toList()) {
            ModelStore.export(
                    ModelFiles.bundled(kind, Method.DEFAULT), sample.resolve("models/" + kind.word() + ".json"));
        }
        StoredFormatsTest.copy(sample, target);
    }

    private static void fill(Path folder, Path recording) {
        try (Workspace workspace = Workspace.open(folder);
                Study study = Study.open(workspace, recording, OPTIONS)) {
            study.setBadElectrodes(Set.of("Pz"));
            study.analyze(Progress.NONE);
            study.review().settings().addReadRanges(List.of(Span.ofSeconds(0, 30)));
            workspace.reviewers().choose(NEUROLOGIST);
            List<Mark> spikes = study.groupedMarks().shown().stream()
                    .filter(mark -> mark.kind() == MarkKind.SPIKE)
                    .toList();
            decide(study.review(), spikes);
            new SpikeGroups(study.review()).rename(spikes.get(0).group(), GROUP);
            new Stationery(workspace).setDepartment(new Department(DEPARTMENT, "", Paper.A4));
            study.review()
                    .decide(SleepScoring.score(study.review().marks(), List.of(Span.ofSeconds(30, 30)), Stage.N2));
            new ReportTrends(study).choose(Span.ofSeconds(0, 60), List.of("heart_rate"));
            Reports reports = new Reports(study);
            reports.edit(draft -> draft.withText(Part.IMPRESSION, IMPRESSION));
            reports.sign(NEUROLOGIST.name(), Progress.NONE);
        }
    }

    /** Every kind of decision, a dispute that is open and one that is settled, and an undo. */
    private static void decide(Review review, List<Mark> spikes) {
        Finding third = spikes.get(2).finding();
        review.decide(
                TECHNICIAN,
                List.of(
                        Change.accept(spikes.get(0).id()).withComment(COMMENT),
                        Change.accept(spikes.get(1).id()),
                        Change.correct(
                                spikes.get(2).id(),
                                new Finding(
                                        third.kind(),
                                        third.subtype(),
                                        third.span().widened(10_000),
                                        third.channels())),
                        Change.accept(spikes.get(3).id()),
                        Change.add(new Finding(MarkKind.ARTIFACT, "muscle", Span.ofSeconds(1, 1), List.of("T7")))));
        review.decide(List.of(
                Change.reject(spikes.get(1).id(), "wicket spike"),
                Change.reject(spikes.get(3).id(), "")));
        review.decide(List.of(Change.reject(spikes.get(1).id(), "wicket spike")));
        review.decide(List.of(Change.comment(spikes.get(0).id(), "undone")));
        review.undo();
    }

    private static void writeWindowFiles(Path folder) {
        new Preferences(folder, Runnable::run).put("theme.dark", true);
        Montages.write(folder.resolve("montages.txt"), List.of(MONTAGE));
        Templates.copyBundled(folder);
    }
}
