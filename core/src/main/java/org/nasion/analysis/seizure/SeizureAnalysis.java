package org.nasion.analysis.seizure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
import org.nasion.analysis.seizure.describe.Course;
import org.nasion.analysis.seizure.describe.CourseFinder;
import org.nasion.analysis.seizure.describe.Onsets;
import org.nasion.analysis.seizure.describe.SeizureWords;
import org.nasion.analysis.seizure.describe.StatusEpilepticus;
import org.nasion.analysis.seizure.describe.Surroundings;
import org.nasion.analysis.seizure.score.FeatureTrack;
import org.nasion.analysis.seizure.score.Joining;
import org.nasion.analysis.seizure.score.Numbers;
import org.nasion.analysis.seizure.score.SeizureModel;
import org.nasion.analysis.seizure.score.StoredWindows;
import org.nasion.analysis.seizure.score.Tracks;
import org.nasion.analysis.seizure.score.Unbroken;
import org.nasion.analysis.seizure.score.Unusable;
import org.nasion.base.Internal;
import org.nasion.base.scratch.Scratch;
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

    private static final int MARKS_A_TASK = 8;
    private static final double SUREST = 1 - 1e-6;
    private static final long EVIDENCE_REACH_MICROS = 24 * Times.SECOND;
    private static final long LONGEST_MEASURED_MICROS = 240 * Times.SECOND;
    private static final long SHORTEST_MEASURED_MICROS = 5 * Times.SECOND;
    /** A score that is far too low to become even a weak mark. */
    private static final float IDLE_LOG_ODDS = -4;

    private final String modelId;
    private final Method method;
    private final SeizureModel model;
    private final Function<List<float[]>, float[]> scorer;
    private final Joining joining;
    private final Function<Block, FeatureTrack> features;
    private final Function<Block, FeatureTrack> taught;

    private record Candidate(Span span, long peakMicros, double logOdds) {}

    private record Described(Finding finding, Course course) {}

    @Internal
    protected SeizureAnalysis(
            Model model,
            Function<Block, FeatureTrack> features,
            Joining joining,
            Function<Block, FeatureTrack> taught) {
        this.modelId = model.id();
        this.method = model.method();
        this.model = SeizureModel.of(model);
        this.scorer = this.model.scorer();
        this.joining = joining;
        this.features = features;
        this.taught = taught;
    }

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.SEIZURES;
    }

    @Override
    public String version() {
        return modelId;
    }

    @Internal
    @Override
    public int revision() {
        return 3;
    }

    @Override
    public Optional<String> obstacle(ScalpReader reader) {
        return Analysis.super
                .obstacle(reader)
                .or(() -> Unusable.throughout(reader)
                        ? Optional.of(
                                "the signal is unusable, as most channels are at the amplifier's limit throughout")
                        : Optional.empty());
    }

    @Override
    public BlockResult analyze(Block block) {
        FeatureTrack track = features.apply(block);
        float[] scores = scorer.apply(track.features());
        if (!isIdle(scores)) {
            Unusable.silence(scores, track, block);
        }
        for (int step = 0; step < scores.length; step++) {
            scores[step] = (float) Math.min(SUREST, Stats.logistic(Math.max(SeizureModel.NO_EEG, scores[step])));
        }
        return scores.length == 0
                ? BlockResult.EMPTY
                : new BlockResult(
                        List.of(), List.of(new Series(SCORE, track.startMicros(), track.stepMicros(), 1, scores)));
    }

    private static boolean isIdle(float[] scores) {
        for (float score : scores) {
            if (score > IDLE_LOG_ODDS) {
                return false;
            }
        }
        return true;
    }

    @Override
    public List<Detection> finish(WholeRecording whole) {
        List<Series> runs = Unbroken.runsOf(
                whole.series(SCORE).stream().map(SeizureAnalysis::asLogOdds).toList());
        List<Candidate> clear = candidates(runs, 0);
        Stream<Candidate> weak = candidates(runs, WEAKEST_LOG_ODDS).stream()
                .filter(candidate -> candidate.logOdds() < 0
                        && clear.stream().noneMatch(other -> other.span().overlaps(candidate.span())))
                .sorted(Comparator.comparingDouble(candidate -> -candidate.logOdds()))
                .limit(MOST_WEAK_MARKS);
        List<Candidate> all = Stream.concat(clear.stream(), weak)
                .sorted(Comparator.comparingLong(candidate -> candidate.span().startMicros()))
                .toList();
        List<Integer> firsts = IntStream.iterate(0, first -> first < all.size(), first -> first + MARKS_A_TASK)
                .boxed()
                .toList();
        return StatusEpilepticus.namedIn(whole.map(firsts, first -> detections(whole.reader(), all, first)).stream()
                .flatMap(List::stream)
                .toList());
    }

    /** Of one task's candidates, which share their working arrays. */
    private List<Detection> detections(ScalpReader reader, List<Candidate> all, int first) {
        List<Detection> detections = new ArrayList<>();
        EvidenceReader rereader = new EvidenceReader(reader);
        Scratch.reusing(() -> {
            for (int index = first; index < Math.min(all.size(), first + MARKS_A_TASK); index++) {
                Candidate candidate = all.get(index);
                long earliestMicros = index == 0 ? 0 : all.get(index - 1).span().endMicros();
                detections.add(detection(rereader, candidate, earliestMicros));
            }
        });
        return detections;
    }

    @Override
    public Evidence measure(ScalpReader reader, Finding finding) {
        long start = finding.span().startMicros();
        Span span = insideSegment(
                reader,
                new Span(
                        start,
                        start
                                + Math.max(
                                        SHORTEST_MEASURED_MICROS, finding.span().durationMicros())));
        EvidenceReader rereader = new EvidenceReader(reader);
        FeatureTrack track = rereader.own.over(
                within(span, new Span(span.startMicros(), span.startMicros() + LONGEST_MEASURED_MICROS)));
        float[] scores = scorer.apply(track.features());
        if (scores.length == 0) {
            return Evidence.NONE;
        }
        float[] smooth = Numbers.smoothed(scores, method == Method.DEFAULT ? 2 : 0);
        int peak = Joining.runs(smooth, Double.NEGATIVE_INFINITY).get(0).peak();
        return CourseFinder.of(reader, span)
                .course()
                .addTo(rereader.evidence(span, track.spanOf(peak).startMicros()));
    }

    private static Span insideSegment(ScalpReader reader, Span span) {
        return reader.recording().info().segments().stream()
                .map(Segment::span)
                .filter(span::overlaps)
                .max(Comparator.comparingLong(span::overlapMicros))
                .map(segment -> within(span, segment))
                .orElse(new Span(span.startMicros(), span.startMicros()));
    }

    private static Series asLogOdds(Series scores) {
        float[] logOdds = new float[scores.steps()];
        for (int step = 0; step < logOdds.length; step++) {
            logOdds[step] = (float) Stats.logit(scores.at(step, 0));
        }
        return new Series(scores.name(), scores.startMicros(), scores.stepMicros(), 1, logOdds);
    }

    private List<Candidate> candidates(List<Series> runs, double level) {
        List<Candidate> candidates = new ArrayList<>();
        for (Series run : runs) {
            for (Joining.Episode episode : joining.episodes(run.values(), level)) {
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

    private Detection detection(EvidenceReader rereader, Candidate candidate, long earliestMicros) {
        Described described = Scratch.scoped(() -> described(rereader.reader, candidate, earliestMicros));
        return new Detection(
                described.finding(),
                Stats.logistic(candidate.logOdds()),
                modelId,
                SeizureWords.of(described.course(), described.finding()),
                described.course().addTo(rereader.evidence(described.finding().span(), candidate.peakMicros())));
    }

    private Described described(ScalpReader reader, Candidate candidate, long earliestMicros) {
        Span scored = insideSegment(reader, candidate.span());
        Surroundings around = Surroundings.of(reader, scored);
        Span span = method == Method.DEFAULT
                ? new Span(
                        Math.max(earliestMicros, Math.min(candidate.peakMicros(), Onsets.of(around, scored))),
                        scored.endMicros())
                : scored;
        CourseFinder finder = CourseFinder.of(around, span);
        return new Described(new Finding(MarkKind.SEIZURE, "", span, finder.leadingRows()), finder.course());
    }

    /** Reads one recording's marks again for their evidence. */
    private final class EvidenceReader {
        private final ScalpReader reader;
        private final Tracks own;
        private final Tracks forTeaching;

        EvidenceReader(ScalpReader reader) {
            this.reader = reader;
            own = new Tracks(reader, features);
            forTeaching = new Tracks(reader, taught);
        }

        /** The default features of the seconds around the peak, for retraining, and this model's reasons at the peak. */
        Evidence evidence(Span span, long peakMicros) {
            Span around = within(span, new Span(peakMicros, peakMicros).widened(EVIDENCE_REACH_MICROS));
            FeatureTrack track = own.over(around);
            Evidence evidence = StoredWindows.of(method == Method.DEFAULT ? track : forTeaching.over(around));
            return track.within(new Span(peakMicros, peakMicros + track.stepMicros())).features().stream()
                    .filter(atPeak -> atPeak.length > 0)
                    .findFirst()
                    .map(atPeak -> SeizureExplanation.addTo(evidence, method, model.network(), atPeak, peakMicros))
                    .orElse(evidence);
        }
    }

    /** The part that two overlapping spans share. */
    private static Span within(Span first, Span second) {
        return new Span(
                Math.max(first.startMicros(), second.startMicros()), Math.min(first.endMicros(), second.endMicros()));
    }
}
