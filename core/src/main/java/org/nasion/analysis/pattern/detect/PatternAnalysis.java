package org.nasion.analysis.pattern.detect;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.WholeRecording;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.pattern.PatternFacts;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;

/** Periodic discharges, rhythmic delta and runs of spike-and-wave. It reads the signals itself and needs no spike marks. */
public final class PatternAnalysis implements Analysis {
    private static final int LEAST_ELECTRODES = 6;
    /** Of a longer mark, this much in its middle is measured. */
    private static final long MEASURED_MICROS = 120 * Times.SECOND;

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.PATTERNS;
    }

    @Override
    public String version() {
        return "patterns-1";
    }

    @Override
    public int revision() {
        return 4;
    }

    /** With fewer, a pattern cannot be given a side, nor be told from the eyes or from one electrode. */
    @Override
    public Optional<String> obstacle(ScalpReader reader) {
        Head head = new Head(reader.scalp());
        return head.electrodes() >= LEAST_ELECTRODES && head.hasBothSides()
                ? Optional.empty()
                : Optional.of("it needs at least " + LEAST_ELECTRODES
                        + " electrodes of known place, over both sides of the head");
    }

    @Override
    public BlockResult analyze(Block block) {
        return new BlockResult(
                List.of(), PieceFinder.in(block).stream().map(Piece::toSeries).toList());
    }

    @Override
    public List<Detection> finish(WholeRecording whole) {
        Head head = new Head(whole.reader().scalp());
        List<Piece> pieces = Borders.crossed(
                whole.series(Piece.SERIES).stream().map(Piece::of).toList(), whole.reader());
        return Episode.of(pieces, Spans.recorded(whole.reader().recording().info())).stream()
                .map(episode -> {
                    PatternFacts facts = new PatternFacts(episode.finding(head), episode.evidence());
                    return new Detection(
                            facts.finding(), episode.confidence(), version(), facts.sentence(), facts.evidence());
                })
                .toList();
    }

    @Override
    public Evidence measure(ScalpReader reader, Finding finding) {
        long middle = finding.span().middleMicros();
        Block block = reader.read(new Span(middle, middle)
                .widened(Math.min(MEASURED_MICROS, finding.span().durationMicros()) / 2));
        return Episode.of(PieceFinder.in(block), List.of(block.core())).stream()
                .max(Comparator.comparingDouble(
                        episode -> episode.confidence() * episode.span().durationSeconds()))
                .map(Episode::evidence)
                .orElse(Evidence.NONE);
    }
}
