package org.nasion.analysis.artifact.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.Method;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.analysis.artifact.detect.ArtifactClassifiers;
import org.nasion.analysis.artifact.detect.DefaultArtifactAnalysis;
import org.nasion.analysis.artifact.paper.PublishedArtifactAnalysis;
import org.nasion.analysis.artifact.paper.PublishedParameters;
import org.nasion.analysis.artifact.paper.Variant;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.training.Table;

/** The paper's three variants and the default, scored on the same scenes. */
final class ArtifactEvaluation {
    private static final List<String> METHODS = List.of("(1)", "(2)", "(3)", "Default");
    private static final int PROPOSED = 2, DEFAULT = 3;

    /** For each scene, one tally a method. */
    private final List<List<MarkScore>> rows = new ArrayList<>();

    void add(LabelledEeg scene, PublishedParameters published, ArtifactClassifiers classifiers) {
        rows.add(Stream.concat(
                        Arrays.stream(Variant.values())
                                .map(variant -> new PublishedArtifactAnalysis("published", published, variant)),
                        Stream.<Analysis>of(new DefaultArtifactAnalysis("default", classifiers)))
                .map(analysis -> MarkScore.of(scene, analysis))
                .toList());
    }

    /** The tables that the labels allow, each title ending in the description of the data. */
    List<Table> tables(String data) {
        rows.sort(Comparator.comparing(row -> row.get(0).scene().recording().name()));
        boolean labelled =
                rows.stream().anyMatch(row -> !row.get(0).scene().artifacts().isEmpty());
        return labelled ? List.of(risks(data), events(data), losses(data)) : List.of(losses(data));
    }

    private Table risks(String data) {
        List<List<String>> lines = new ArrayList<>();
        List<List<MarkScore.Epochs>> counts = new ArrayList<>();
        for (List<MarkScore> row : rows) {
            if (row.get(0).scene().recording().hasEvents()) {
                List<MarkScore.Epochs> epochs =
                        row.stream().map(MarkScore::epochs).toList();
                counts.add(epochs);
                lines.add(line(
                        row.get(0).scene().recording().name(),
                        Long.toString(epochs.get(0).all()),
                        method -> Table.number(epochs.get(method).risk(), 3)));
            }
        }
        List<MarkScore.Epochs> sums = IntStream.range(0, METHODS.size())
                .mapToObj(method -> counts.stream()
                        .map(row -> row.get(method))
                        .reduce(MarkScore.Epochs.NONE, MarkScore.Epochs::plus))
                .toList();
        lines.add(line(
                "Average",
                Long.toString(sums.get(0).all()),
                method -> Table.number(sums.get(method).risk(), 3)));
        lines.add(line(
                "Clean epochs lost",
                Long.toString(sums.get(0).clean()),
                method -> percent(sums.get(method).cleanLost(), sums.get(method).clean())));
        return new Table(
                "Risk R01 = P(bad) x P(passed | bad), " + data,
                line("Recording", "Epochs", METHODS::get),
                lines,
                List.of(
                        "(1) constant step; (2) constant step with the eye rule; (3) adaptive step with the eye rule. The eye rule needs Fp1 or Fp2, and O1 or O2.",
                        "An epoch is 256 samples at 256 Hz; the average is over epochs. Any mark that touches an epoch rejects it."));
    }

    private Table events(String data) {
        List<List<String>> lines = new ArrayList<>();
        for (ArtifactKind kind : ArtifactKind.values()) {
            long truth = sum(DEFAULT, tally -> tally.truthOf(kind).size());
            if (truth > 0) {
                lines.add(eventLine(kind, "published", PROPOSED, truth));
                lines.add(eventLine(kind, "default", DEFAULT, truth));
            }
        }
        return new Table(
                "Artifacts by event, " + data,
                List.of("Kind", "Method", "Labelled", "Missed", "Marks", "Recall", "Precision", "F1"),
                lines,
                List.of(
                        "Missed: no mark of any kind overlaps it. Recall, precision and F1 count the marks of the same kind alone."));
    }

    private List<String> eventLine(ArtifactKind kind, String name, int method, long truth) {
        long marks = sum(
                method,
                tally -> tally.scene().labelled().isEmpty()
                        ? 0
                        : tally.marksOf(kind).size());
        double recall = (double) sum(method, tally -> MarkScore.overlapped(tally.truthOf(kind), tally.marksOf(kind)))
                / (double) truth;
        double precision = (double) sum(method, tally -> MarkScore.overlapped(tally.marksOf(kind), tally.truthOf(kind)))
                / (double) marks;
        long missed = truth - sum(method, tally -> MarkScore.overlapped(tally.truthOf(kind), tally.marks()));
        return List.of(
                kind.word(),
                name,
                Long.toString(truth),
                percent(missed, truth),
                Long.toString(marks),
                Table.number(recall, 3),
                Table.number(precision, 3),
                Table.number(recall == 0 ? 0 : 2 * recall * precision / (recall + precision), 3));
    }

    private Table losses(String data) {
        List<List<String>> lines = new ArrayList<>();
        addShare(
                lines,
                "Time outside labelled artifacts (s)",
                tally -> tally.cleanLostMicros() / 1000,
                tally -> tally.cleanMicros() / 1000,
                1000);
        addShare(
                lines,
                "Discharges touched by a mark",
                tally -> MarkScore.overlapped(tally.events(MarkKind.SPIKE), tally.marks()),
                tally -> tally.events(MarkKind.SPIKE).size(),
                1);
        addShare(
                lines,
                "Seizure time without artifact (s)",
                tally -> Spans.sharedMicros(tally.cleanSeizures(), Finding.covered(tally.marks())),
                tally -> Spans.micros(tally.cleanSeizures()),
                Times.SECOND);
        addShare(
                lines,
                "Artifact within seizures, which should be (s)",
                tally -> Spans.sharedMicros(tally.artifactInSeizures(), Finding.covered(tally.marks())),
                tally -> Spans.micros(tally.artifactInSeizures()),
                Times.SECOND);
        return new Table("Rejected, " + data, line("What", "Total", METHODS::get), lines, List.of());
    }

    private void addShare(
            List<List<String>> lines,
            String name,
            ToLongFunction<MarkScore> part,
            ToLongFunction<MarkScore> whole,
            long unit) {
        long total = sum(DEFAULT, whole);
        if (total > 0) {
            lines.add(line(name, Long.toString(total / unit), method -> percent(sum(method, part), total)));
        }
    }

    /** The default's figures in a sentence, for a model card. */
    String summary() {
        return events("").rows().stream()
                .filter(line -> line.get(1).equals("default"))
                .map(line -> line.get(0) + " " + line.get(3) + " missed, F1 " + line.get(line.size() - 1))
                .collect(Collectors.joining("; "));
    }

    /** The share of the time outside the labels that the method rejects. */
    String cleanTimeLost(Method method) {
        return percent(
                sum(method == Method.DEFAULT ? DEFAULT : PROPOSED, MarkScore::cleanLostMicros),
                sum(DEFAULT, MarkScore::cleanMicros));
    }

    String publishedRisk() {
        return Table.number(
                rows.stream()
                        .map(row -> row.get(PROPOSED).epochs())
                        .reduce(MarkScore.Epochs.NONE, MarkScore.Epochs::plus)
                        .risk(),
                3);
    }

    private long sum(int method, ToLongFunction<MarkScore> count) {
        return rows.stream().map(row -> row.get(method)).mapToLong(count).sum();
    }

    private static List<String> line(String first, String second, IntFunction<String> cell) {
        return Stream.concat(
                        Stream.of(first, second),
                        IntStream.range(0, METHODS.size()).mapToObj(cell))
                .toList();
    }

    static String percent(long part, long whole) {
        return whole == 0 ? "n/a" : Table.number(100.0 * (double) part / (double) whole, 1) + "%";
    }
}
