package org.nasion.analysis.spike.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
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
    private final SpikeClassifier classifier;
    private final FeatureExtractor extractor;
    private final PeakFinder finder;
    private final List<Peak> peaks;

    Candidates(Traces traces, SpikeClassifier classifier) {
        this.traces = traces;
        this.classifier = classifier;
        extractor = new FeatureExtractor(traces);
        finder = new PeakFinder(traces);
        peaks = finder.from(1);
    }

    List<Candidate> all() {
        List<Measured> events = peaks.stream().map(extractor::measure).toList();
        List<Candidate> candidates = judged(events);
        SureDischarges sure = new SureDischarges(candidates.stream()
                .filter(one -> one.logOdds() >= 0)
                .map(one -> one.event().appearance())
                .toList());
        boolean recurs = sure.recur();
        boolean taught = !classifier.corrections().taught().isEmpty();
        if (!recurs && !taught) {
            return candidates;
        }
        Set<Peak> known = Set.copyOf(peaks);
        Predicate<Peak> isMember = peak -> recurs && extractor.isLike(peak, sure);
        List<Measured> members = new ArrayList<>(events);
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
        if (members.size() > events.size()) {
            members.sort(Comparator.comparingInt(event -> event.peak().sample()));
            candidates = judged(members);
        }
        return taught
                ? lifted(Stream.concat(candidates.stream(), unjudged.stream())
                        .sorted(Comparator.comparingInt(Candidate::sample))
                        .toList())
                : candidates;
    }

    private List<Candidate> judged(List<Measured> events) {
        Recurrence recurrence = recurrence(events);
        ToDoubleBiFunction<float[], float[]> second = classifier.recurrenceScorer();
        List<Candidate> candidates = new ArrayList<>();
        for (int peak = 0; peak < events.size(); peak++) {
            boolean ruledOut = recurrence.logOdds(peak) < Recurrence.LEAST_LOG_ODDS;
            float[] features = ruledOut ? new float[0] : recurrence.of(peak);
            candidates.add(new Candidate(
                    traces,
                    events.get(peak),
                    features,
                    ruledOut
                            ? recurrence.logOdds(peak)
                            : second.applyAsDouble(events.get(peak).inputs(), features),
                    false));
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
        List<Measured> events = all.stream().map(extractor::measure).toList();
        float[] features = recurrence(events).of(all.indexOf(peak));
        return new Candidate(
                traces,
                events.get(all.indexOf(peak)),
                features,
                classifier
                        .recurrenceScorer()
                        .applyAsDouble(events.get(all.indexOf(peak)).inputs(), features),
                false);
    }

    private Recurrence recurrence(List<Measured> events) {
        return new Recurrence(
                events.stream().map(Measured::appearance).toList(),
                events.stream().map(Measured::inputs).toList(),
                traces.length(),
                classifier.network().scorer());
    }

    private List<Candidate> lifted(List<Candidate> candidates) {
        List<Signature> signatures =
                candidates.stream().map(Candidate::signature).toList();
        List<Candidate> lifted = new ArrayList<>(candidates);
        for (TaughtShape shape : classifier.corrections().taught()) {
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
