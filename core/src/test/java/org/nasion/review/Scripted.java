package org.nasion.review;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.Outcome;
import org.nasion.analysis.Runner;
import org.nasion.analysis.Series;
import org.nasion.base.Progress;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;

/** An analysis that finds what it is told to, and the findings that the tests use. */
public record Scripted(AnalysisKind kind, String version, List<Detection> detections) implements Analysis {
    public static final Reviewer TOM = new Reviewer("Tom", Role.TECHNICIAN);
    public static final Reviewer TINA = new Reviewer("Tina", Role.TECHNICIAN);
    public static final Reviewer NORA = new Reviewer("Nora", Role.NEUROLOGIST);
    public static final String FINGERPRINT = "test-recording";

    /** Five blocks of silence. */
    public static final ScalpReader READER =
            new ScalpReader(MemoryRecording.of(List.of("F7", "F8"), 64, new float[2][64 * 600]), Set.of());

    public static Scripted of(AnalysisKind kind, String version, double confidence, Finding... findings) {
        return new Scripted(
                kind,
                version,
                Arrays.stream(findings)
                        .map(finding ->
                                new Detection(finding, confidence, version, "", Evidence.NONE.with("onset", (float)
                                        finding.span().startSeconds())))
                        .toList());
    }

    public static Scripted spikes(String version, double... onsetsSeconds) {
        return of(
                AnalysisKind.SPIKES,
                version,
                0.6,
                Arrays.stream(onsetsSeconds).mapToObj(Scripted::spike).toArray(Finding[]::new));
    }

    public static Finding spike(double onsetSeconds) {
        return new Finding(MarkKind.SPIKE, "spike", Span.ofSeconds(onsetSeconds, 0.06), List.of("F7"));
    }

    public static Finding muscle(double onsetSeconds, double durationSeconds) {
        return new Finding(MarkKind.ARTIFACT, "muscle", Span.ofSeconds(onsetSeconds, durationSeconds), List.of("F7"));
    }

    public static List<Outcome> run(Review review, Analysis... analyses) {
        return run(review, EnumSet.allOf(AnalysisKind.class), analyses);
    }

    public static List<Outcome> run(Review review, Set<AnalysisKind> listed, Analysis... analyses) {
        List<Analysis> list = List.of(analyses);
        return new Runner(READER, list, review.results().begin(READER, list, listed))
                .threads(1)
                .run(Progress.NONE);
    }

    public static String idAt(Review review, int index) {
        return review.marks().all().get(index).id();
    }

    public static List<MarkStatus> statuses(Review review) {
        return review.marks().stream().map(Mark::status).toList();
    }

    @Override
    public BlockResult analyze(Block block) {
        return new BlockResult(
                detections.stream()
                        .filter(found ->
                                block.core().contains(found.finding().span().startMicros()))
                        .toList(),
                List.of(new Series("start", block.core().startMicros(), Times.SECOND, 1, new float[] {
                    (float) block.core().startSeconds()
                })));
    }
}
