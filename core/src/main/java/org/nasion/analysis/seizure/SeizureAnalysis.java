package org.nasion.analysis.seizure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.Series;
import org.nasion.analysis.WholeRecording;
import org.nasion.analysis.seizure.score.FeatureTrack;
import org.nasion.analysis.seizure.score.Joining;
import org.nasion.analysis.seizure.score.SeizureModel;
import org.nasion.analysis.seizure.score.Unbroken;
import org.nasion.base.Internal;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;

/**
 * Seizure detection with a NEWFM (Lee and Lim 2009). Each block gives a score for each step; the steps are joined into
 * seizures at the end, because a seizure may cross blocks.
 */
public class SeizureAnalysis implements Analysis {
    /** A series of one column: the confidence, 0 to 1, that each second (every third for the published method) lies in a seizure. */
    public static final String SCORE = "score";

    private static final double WEAKEST_LOG_ODDS = -2.2;
    /** Each mark is read again for its evidence, which bounds how many weak ones are worth keeping. */
    private static final int MOST_WEAK_MARKS = 40;

    private static final double SUREST = 1 - 1e-6;
    private static final long EVIDENCE_REACH_MICROS = 24 * Times.SECOND;
    private static final long LONGEST_MEASURED_MICROS = 240 * Times.SECOND;
    private static final long ONSET_MICROS = 12 * Times.SECOND;
    private static final int MOST_LEADING_ROWS = 4;
    /** A leading row has at least a third of the strongest row's strength. */
    private static final double LEADING_LOG_RANGE = 0.5;

    private final String modelId;
    private final Method method;
    private final SeizureModel model;
    private final Joining joining;
    private final Function<Block, FeatureTrack> features;
    private final BiFunction<Block, FeatureTrack, Evidence> forRetraining;

    private record Candidate(Span span, long peakMicros, double logOdds) {}

    @Internal
    protected SeizureAnalysis(
            Model model,
            Function<Block, FeatureTrack> features,
            Joining joining,
            BiFunction<Block, FeatureTrack, Evidence> forRetraining) {
        this.modelId = model.id();
        this.method = model.method();
        this.model = SeizureModel.of(model);
        this.joining = joining;
        this.features = features;
        this.forRetraining = forRetraining;
    }

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.SEIZURES;
    }

    @Override
    public String version() {
        return modelId;
    }

    @Override
    public BlockResult analyze(Block block) {
        FeatureTrack track = features.apply(block);
        float[] scores = model.scores(track.features());
        for (int step = 0; step < scores.length; step++) {
            scores[step] = (float) Math.min(SUREST, Stats.logistic(scores[step]));
        }
        return scores.length == 0
                ? BlockResult.EMPTY
                : new BlockResult(
                        List.of(), List.of(new Series(SCORE, track.startMicros(), track.stepMicros(), 1, scores)));
    }

    @Override
    public List<Detection> finish(WholeRecording whole) {
        List<Series> runs = Unbroken.runsOf(whole.series(SCORE));
        List<Candidate> clear = candidates(runs, 0);
        Stream<Candidate> faint = candidates(runs, WEAKEST_LOG_ODDS).stream()
                .filter(candidate ->
                        clear.stream().noneMatch(other -> other.span().overlaps(candidate.span())));
        Stream<Candidate> weak = Stream.concat(clear.stream(), faint)
                .filter(candidate -> candidate.logOdds() < 0 && candidate.logOdds() >= WEAKEST_LOG_ODDS)
                .sorted(Comparator.comparingDouble(candidate -> -candidate.logOdds()))
                .limit(MOST_WEAK_MARKS);
        return Stream.concat(clear.stream().filter(candidate -> candidate.logOdds() >= 0), weak)
                .sorted(Comparator.comparingLong(candidate -> candidate.span().startMicros()))
                .map(candidate -> detection(whole.reader(), candidate))
                .toList();
    }

    @Override
    public Evidence measure(ScalpReader reader, Finding finding) {
        long start = finding.span().startMicros();
        long length = Math.max(joining.runSteps() * Times.SECOND, finding.span().durationMicros());
        Span span = insideSegment(reader, new Span(start, start + Math.min(LONGEST_MEASURED_MICROS, length)));
        FeatureTrack track = features.apply(reader.read(span));
        if (track.windows().isEmpty()) {
            return Evidence.NONE;
        }
        return evidence(
                reader,
                span,
                track.spanOf(joining.peakOf(model.scores(track.features()))).startMicros());
    }

    private static Span insideSegment(ScalpReader reader, Span span) {
        return reader.recording().info().segments().stream()
                .map(Segment::span)
                .filter(span::overlaps)
                .max(Comparator.comparingLong(span::overlapMicros))
                .map(segment -> within(span, segment))
                .orElse(new Span(span.startMicros(), span.startMicros()));
    }

    private List<Candidate> candidates(List<Series> runs, double level) {
        List<Candidate> candidates = new ArrayList<>();
        for (Series run : runs) {
            float[] logOdds = new float[run.steps()];
            for (int step = 0; step < logOdds.length; step++) {
                logOdds[step] = (float) Stats.logit(run.at(step, 0));
            }
            for (Joining.Episode episode : joining.episodes(logOdds, level)) {
                candidates.add(new Candidate(
                        new Span(
                                run.spanOf(episode.from()).startMicros(),
                                run.spanOf(episode.to()).startMicros()),
                        run.spanOf(episode.peak()).startMicros(),
                        episode.score()));
            }
        }
        return candidates;
    }

    private Detection detection(ScalpReader reader, Candidate candidate) {
        Span span = insideSegment(reader, candidate.span());
        Span onset = within(span, new Span(span.startMicros(), span.startMicros() + ONSET_MICROS));
        List<String> leading = leadingRows(features.apply(reader.read(onset)));
        return new Detection(
                new Finding(MarkKind.SEIZURE, "", span, leading),
                Stats.logistic(candidate.logOdds()),
                modelId,
                String.format(Locale.ROOT, "Possible seizure of %.0f s", span.durationSeconds())
                        + (leading.isEmpty() ? "" : ", led by " + leading.get(0)),
                evidence(reader, span, candidate.peakMicros()));
    }

    private static List<String> leadingRows(FeatureTrack track) {
        if (track.windows().isEmpty()) {
            return List.of();
        }
        double[] strengths = IntStream.range(0, track.rowNames().size())
                .mapToDouble(row -> track.windows().stream()
                        .mapToDouble(window -> window.strengths()[row])
                        .average()
                        .orElse(0))
                .toArray();
        double least = Arrays.stream(strengths).max().orElse(0) - LEADING_LOG_RANGE;
        return IntStream.range(0, strengths.length)
                .filter(row -> strengths[row] >= least)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -strengths[row]))
                .limit(MOST_LEADING_ROWS)
                .map(track.rowNames()::get)
                .toList();
    }

    /** The default features of the seconds around the peak, for retraining, and this model's reasons at the peak. */
    private Evidence evidence(ScalpReader reader, Span span, long peakMicros) {
        Block block = reader.read(within(span, new Span(peakMicros, peakMicros).widened(EVIDENCE_REACH_MICROS)));
        FeatureTrack own = features.apply(block);
        Evidence evidence = forRetraining.apply(block, own);
        if (own.windows().isEmpty()) {
            return evidence;
        }
        int peak = (int) Math.min(own.windows().size() - 1, (peakMicros - own.startMicros()) / own.stepMicros());
        float[] atPeak = own.windows().get(peak).features();
        return atPeak.length == 0
                ? evidence
                : SeizureExplanation.addTo(evidence, method, model.network(), atPeak, peakMicros);
    }

    /** The part that two overlapping spans share. */
    private static Span within(Span first, Span second) {
        return new Span(
                Math.max(first.startMicros(), second.startMicros()), Math.min(first.endMicros(), second.endMicros()));
    }
}
