package org.nasion.analysis.spike.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nasion.analysis.spike.detect.FeatureExtractor.Measured;
import org.nasion.analysis.spike.trace.Peak;
import org.nasion.analysis.spike.trace.PeakFinder;
import org.nasion.analysis.spike.trace.Traces;

/** Finds the peaks of one bank and gives each its odds: by itself, then beside its likenesses, then beside the taught shapes. */
final class Candidates {
    /** A focus's weak members, and taught shapes, are sought down to this share of the usual limits. */
    private static final float FAINT_LIMIT_SHARE = 0.66f;

    private static final int ONE_EVENT_SAMPLES = SureDischarges.ONE_EVENT_SAMPLES;

    private final Traces traces;
    private final Scorers scorers;
    private final List<TaughtShape> shapes;
    private final FeatureExtractor extractor;
    private final PeakFinder finder;
    private final List<Peak> peaks;

    Candidates(Traces traces, Scorers scorers, List<TaughtShape> shapes) {
        this.traces = traces;
        this.scorers = scorers;
        this.shapes = shapes;
        extractor = new FeatureExtractor(traces);
        finder = new PeakFinder(traces);
        peaks = finder.from(1);
    }

    List<Candidate> all() {
        List<Candidate> alone = alone(peaks.stream().map(extractor::measure).toList());
        List<Candidate> candidates = judged(alone);
        SureDischarges sure = new SureDischarges(candidates.stream()
                .filter(one -> one.logOdds() >= 0)
                .map(one -> one.event().appearance())
                .toList());
        boolean recurs = sure.recur();
        boolean taught = !shapes.isEmpty();
        if (!recurs && !taught) {
            return candidates;
        }
        Set<Peak> known = Set.copyOf(peaks);
        Predicate<Peak> isMember = peak -> recurs && extractor.isLike(peak, sure);
        List<Measured> members = new ArrayList<>();
        List<Candidate> unjudged = new ArrayList<>();
        for (Peak peak :
                finder.fainter(FAINT_LIMIT_SHARE, one -> (taught || isMember.test(one)) && !known.contains(one))) {
            Measured event = extractor.measure(peak);
            if (!taught || isMember.test(peak)) {
                members.add(event);
            } else {
                unjudged.add(new Candidate(traces, event, new float[0], Recurrence.LEAST_LOG_ODDS, false));
            }
        }
        if (!members.isEmpty()) {
            candidates = judged(merged(alone, alone(members)));
        }
        return taught ? lifted(merged(candidates, unjudged)) : candidates;
    }

    private static List<Candidate> merged(List<Candidate> some, List<Candidate> others) {
        List<Candidate> all = new ArrayList<>(some);
        all.addAll(others);
        all.sort(Comparator.comparingInt(Candidate::sample));
        return all;
    }

    /** With the odds of the first network. */
    private List<Candidate> alone(List<Measured> events) {
        float[] logOdds = scorers.alone(events.stream().map(Measured::inputs).toList());
        List<Candidate> candidates = new ArrayList<>();
        for (int peak = 0; peak < logOdds.length; peak++) {
            candidates.add(new Candidate(traces, events.get(peak), new float[0], logOdds[peak], false));
        }
        return candidates;
    }

    private List<Candidate> judged(List<Candidate> alone) {
        Recurrence recurrence = recurrence(alone);
        return judged(alone, recurrence, recurrence.weighed());
    }

    /** The same candidates, the chosen ones with the odds of the second network. */
    private List<Candidate> judged(List<Candidate> alone, Recurrence recurrence, int[] chosen) {
        List<float[]> likes = recurrence.of(chosen, scorers::alone);
        List<float[]> own = new ArrayList<>();
        for (int peak : chosen) {
            own.add(alone.get(peak).event().inputs());
        }
        float[] logOdds = scorers.besideLikenesses(own, likes);
        List<Candidate> candidates = new ArrayList<>(alone);
        for (int i = 0; i < chosen.length; i++) {
            candidates.set(
                    chosen[i], new Candidate(traces, alone.get(chosen[i]).event(), likes.get(i), logOdds[i], false));
        }
        return candidates;
    }

    /** The peak that a person marked, as the detector would have measured it. */
    Candidate at(PlacedMark mark) {
        Peak peak = mark.nearestOf(finder.from(FAINT_LIMIT_SHARE));
        List<Peak> all = Stream.concat(peaks.stream(), Stream.of(peak))
                .distinct()
                .sorted(Comparator.comparingInt(Peak::sample))
                .toList();
        List<Candidate> alone = alone(all.stream().map(extractor::measure).toList());
        int index = all.indexOf(peak);
        return judged(alone, recurrence(alone), new int[] {index}).get(index);
    }

    private Recurrence recurrence(List<Candidate> alone) {
        List<Appearance> appearances = new ArrayList<>();
        List<float[]> inputs = new ArrayList<>();
        float[] logOdds = new float[alone.size()];
        for (int peak = 0; peak < logOdds.length; peak++) {
            Candidate one = alone.get(peak);
            appearances.add(one.event().appearance());
            inputs.add(one.event().inputs());
            logOdds[peak] = (float) one.logOdds();
        }
        return new Recurrence(appearances, inputs, logOdds, traces.length());
    }

    private List<Candidate> lifted(List<Candidate> candidates) {
        List<Signature> signatures =
                candidates.stream().map(Candidate::signature).toList();
        List<Candidate> lifted = new ArrayList<>(candidates);
        for (TaughtShape shape : shapes) {
            double[] scores = new double[candidates.size()];
            int witnesses = 0;
            int last = -ONE_EVENT_SAMPLES;
            for (int i = 0; i < scores.length; i++) {
                Candidate one = candidates.get(i);
                scores[i] = shape.score(one.event().inputs(), signatures.get(i).field(), one.logOdds());
                if (TaughtShape.isWitness(scores[i]) && one.sample() - last >= ONE_EVENT_SAMPLES) {
                    witnesses++;
                    last = one.sample();
                }
            }
            for (int i = 0; i < scores.length; i++) {
                lifted.set(i, lifted.get(i).liftedTo(shape.logOdds(scores[i], witnesses)));
            }
        }
        return lifted;
    }
}
