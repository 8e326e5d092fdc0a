package org.nasion.analysis.artifact.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Scalp;
import org.nasion.signal.ScalpReader;

/** The default method: finders propose tight extents, small networks judge them, and rules catch faulty electrodes. */
public record DefaultArtifactAnalysis(String version, ArtifactClassifiers classifiers) implements Analysis {
    private static final double LEAST_CONFIDENCE = 0.15;
    private static final double FAULT_CONFIDENCE = 0.99;
    private static final double STEADY_MAINS_CONFIDENCE = 0.4;
    /** A mark that keeps this share of a candidate's extent is that candidate under another name. */
    private static final double SAME_EXTENT = 0.9;

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.ARTIFACTS;
    }

    @Override
    public int revision() {
        return 3;
    }

    @Override
    public BlockResult analyze(Block block) {
        BlockScan scan = BlockScan.of(block);
        List<Detection> detections = new ArrayList<>();
        for (Candidate candidate : scan.candidates()) {
            double confidence = classifiers.confidence(candidate.pattern(), candidate.features());
            if (confidence >= LEAST_CONFIDENCE) {
                detections.add(detection(candidate, confidence, block.scalp()));
            }
        }
        Map<Boolean, List<Fault>> hidesEeg = scan.faults().stream()
                .collect(Collectors.partitioningBy(fault -> fault.cause().hidesEeg()));
        hidesEeg.getOrDefault(true, List.of()).forEach(fault -> detections.add(detection(fault)));
        List<Detection> marks = withMuscleJoined(withoutRepeats(detections));
        hidesEeg.getOrDefault(false, List.of()).forEach(fault -> marks.add(detection(fault)));
        marks.sort(
                Comparator.comparingLong(detection -> detection.finding().span().startMicros()));
        return new BlockResult(marks, List.of());
    }

    private Detection detection(Candidate candidate, double confidence, Scalp scalp) {
        Transient pattern = candidate.pattern();
        Finding finding = pattern.kind().finding(candidate.span(), candidate.channels(scalp));
        String description =
                pattern.title() + ", " + Math.round(Math.exp(candidate.features()[Transient.LOG_MICROVOLTS])) + " µV";
        return new Detection(finding, confidence, version, description, candidate.evidence(scalp));
    }

    private Detection detection(Fault fault) {
        ArtifactKind kind = fault.cause() == Fault.Cause.INTERFERENCE ? ArtifactKind.OTHER : ArtifactKind.ELECTRODE;
        Finding finding = kind.finding(fault.span(), fault.sensors());
        return new Detection(
                finding,
                fault.cause() == Fault.Cause.STEADY_MAINS ? STEADY_MAINS_CONFIDENCE : FAULT_CONFIDENCE,
                version,
                fault.cause().title(),
                Evidence.NONE.with(fault.cause().word(), fault.microvolts()));
    }

    /** Where two finders saw one event, the surer names it. Muscle comes with any other kind, and people blink as they move. */
    private static List<Detection> withoutRepeats(List<Detection> detections) {
        List<Detection> kept = new ArrayList<>();
        detections.stream()
                .sorted(Comparator.comparingDouble(Detection::confidence).reversed())
                .forEachOrdered(detection -> {
                    if (kept.stream().noneMatch(surer -> repeats(detection.finding(), surer.finding()))) {
                        kept.add(detection);
                    }
                });
        kept.sort(
                Comparator.comparingLong(detection -> detection.finding().span().startMicros()));
        return kept;
    }

    /** The pieces of a long burst that were all judged muscle make one mark, with the evidence of the surest. */
    private static List<Detection> withMuscleJoined(List<Detection> detections) {
        List<Detection> joined = new ArrayList<>();
        int open = -1;
        for (Detection next : detections) {
            boolean muscle = ArtifactKind.of(next.finding()) == ArtifactKind.MUSCLE && next.shownByDefault();
            if (muscle
                    && open >= 0
                    && joined.get(open).finding().span().endMicros()
                            == next.finding().span().startMicros()) {
                Detection before = joined.get(open), surer = next.confidence() > before.confidence() ? next : before;
                Finding both = ArtifactKind.MUSCLE.finding(
                        new Span(
                                before.finding().span().startMicros(),
                                next.finding().span().endMicros()),
                        Stream.of(surer, before, next)
                                .flatMap(piece -> piece.finding().channels().stream())
                                .distinct()
                                .toList());
                joined.set(
                        open,
                        new Detection(both, surer.confidence(), surer.model(), surer.description(), surer.evidence()));
            } else {
                open = muscle ? joined.size() : open;
                joined.add(next);
            }
        }
        return joined;
    }

    private static boolean repeats(Finding finding, Finding surer) {
        return 3 * finding.span().overlapMicros(surer.span())
                        >= 2 * finding.span().durationMicros()
                && (ArtifactKind.of(finding) == ArtifactKind.MUSCLE) == (ArtifactKind.of(surer) == ArtifactKind.MUSCLE)
                && !(ArtifactKind.of(finding) == ArtifactKind.EYE && ArtifactKind.of(surer) == ArtifactKind.MOVEMENT)
                && surer.channels().contains(finding.channels().get(0));
    }

    /**
     * The features of the candidate of the mark's kind that overlaps it most. A candidate of another kind with the same
     * extent comes too, so that relabelling a mark also teaches what it is not.
     */
    @Override
    public Evidence measure(ScalpReader reader, Finding finding) {
        Span span = finding.span();
        List<Candidate> near = reader.cores().stream()
                .filter(core -> core.contains(span.middleMicros()))
                .flatMap(core -> BlockScan.of(reader.read(core)).candidates().stream())
                .filter(candidate -> candidate.span().overlaps(span))
                .sorted(Comparator.comparingDouble(candidate -> -likeness(candidate.span(), span)))
                .toList();
        ArtifactKind kind = ArtifactKind.of(finding);
        Evidence evidence = near.stream()
                .filter(candidate -> candidate.pattern().kind() == kind)
                .findFirst()
                .map(candidate -> candidate.evidence(reader.scalp()))
                .orElse(Evidence.NONE);
        return near.stream()
                .filter(candidate ->
                        candidate.pattern().kind() != kind && likeness(candidate.span(), span) >= SAME_EXTENT)
                .findFirst()
                .map(candidate -> candidate.pattern().addTo(evidence, candidate.features()))
                .orElse(evidence);
    }

    private static double likeness(Span one, Span other) {
        return (double) one.overlapMicros(other)
                / (double) Math.max(1, Math.max(one.durationMicros(), other.durationMicros()));
    }
}
