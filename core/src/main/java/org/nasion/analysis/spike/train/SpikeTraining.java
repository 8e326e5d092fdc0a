package org.nasion.analysis.spike.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.spike.detect.Ensemble;
import org.nasion.analysis.spike.detect.OrdinaryPeaks;
import org.nasion.analysis.spike.detect.Recurrence;
import org.nasion.analysis.spike.detect.SpikeClassifier;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.learning.network.Network;
import org.nasion.learning.network.Sample;
import org.nasion.learning.network.Scorer;
import org.nasion.learning.network.Trainer;
import org.nasion.training.LabelledRecording;

/**
 * Trains the classifier, mining each recording once however many folds use it. The subjects are dealt into three parts, and
 * each first network leaves one out. The second network so learns from opinions on people whom the first never saw.
 */
final class SpikeTraining {
    static final int PARTS = 3;

    /** Whether a recurring wave is marked turns on small differences between trainings, which more networks even out. */
    private static final int FIRST_NETWORKS = 2 * PARTS;

    private static final int SECOND_NETWORKS = 4;

    private static final int EPOCHS = 12;
    private static final double INPUT_NOISE_DEVIATIONS = 0.15;

    /** A large set goes faster in large batches. A small one needs as many steps as it can get. */
    private static final int LEAST_BATCH = 64;

    private static final int MOST_BATCH = 256;
    private static final int STEPS_AN_EPOCH = 400;

    private static final List<Integer> HIDDEN = List.of(64, 24);
    private static final List<Integer> RECURRENCE_HIDDEN = List.of(24, 8);

    /** A first, rough network finds the peaks that are plainly no discharge; one in so many of those then stands for them all. */
    private static final Trainer ROUGH_TRAINER = new Trainer(2, 0.004, 1e-5, 1);

    private static final List<Integer> ROUGH_HIDDEN = List.of(16);
    private static final double PLAIN_LOG_ODDS = -4.5;
    private static final int PLAIN_STRIDE = 12;

    private static final int MOST_COPIES = 40;

    /** What one recording or one real complex gave. */
    record Mined(String name, int part, List<MinedBlock> blocks) {}

    private SpikeTraining() {}

    /** @param copies about how many varied copies are made in all, which bounds the time and the memory */
    static List<Mined> mine(List<LabelledRecording> recordings, List<RealComplex> real, int copies, Progress progress) {
        List<LabelledRecording> usable =
                recordings.stream().filter(CandidateMining::isUsable).toList();
        List<String> subjects =
                usable.stream().map(LabelledRecording::subject).distinct().toList();
        int each = Math.max(1, Math.min(MOST_COPIES, copies / Math.max(1, usable.size())));
        AtomicInteger done = new AtomicInteger();
        Stream<Mined> backgrounds = usable.parallelStream()
                .map(recording -> {
                    progress.report((double) done.getAndIncrement() / usable.size());
                    int part = subjects.indexOf(recording.subject()) % PARTS;
                    List<RealComplex> own = real.stream()
                            .filter(complex -> real.indexOf(complex) % PARTS == part)
                            .toList();
                    return new Mined(recording.name(), part, CandidateMining.of(recording, each, own));
                })
                .toList()
                .stream();
        return Stream.concat(
                        backgrounds,
                        IntStream.range(0, real.size())
                                .mapToObj(
                                        i -> new Mined(real.get(i).name(), i % PARTS, CandidateMining.of(real.get(i)))))
                .toList();
    }

    static SpikeClassifier fit(List<Mined> mined, Progress progress) {
        List<Network> members = firstNetworks(mined, progress.part(0, 0.8));
        return SpikeClassifier.of(
                new Ensemble(members), secondNetworks(mined, members, progress.part(0.8, 1)), ordinary(mined));
    }

    /** From the stretches that hold no discharge. */
    static OrdinaryPeaks ordinary(List<Mined> mined) {
        List<float[]> peaks = mined.stream()
                .flatMap(one -> one.blocks().stream())
                .filter(MinedBlock::isOrdinary)
                .flatMap(block -> block.features().stream())
                .toList();
        int stride = 1 + peaks.size() / 100_000;
        return OrdinaryPeaks.of(IntStream.range(0, peaks.size() / stride)
                .mapToObj(i -> peaks.get(i * stride))
                .toList());
    }

    static List<Network> firstNetworks(List<Mined> mined, Progress progress) {
        List<List<Sample>> parts =
                IntStream.range(0, PARTS).mapToObj(part -> samples(mined, part)).toList();
        List<Sample> all = parts.stream().flatMap(List::stream).toList();
        if (all.stream().map(Sample::label).distinct().count() < 2) {
            throw new ProblemException(
                    "Training spikes needs at least 20 s of EEG that is labelled normal or has an events table."
                            + " The label \"spike\" does not say where the discharges are, so it serves only for evaluation.");
        }
        int stride = 1 + all.size() / 200_000;
        Scorer rough = ROUGH_TRAINER
                .fit(
                        IntStream.range(0, all.size() / stride)
                                .mapToObj(i -> all.get(i * stride))
                                .toList(),
                        1,
                        ROUGH_HIDDEN,
                        progress.part(0, 0.1))
                .scorer();
        List<List<Sample>> telling = parts.stream()
                .map(part -> thinned(part, sample -> rough.logOdds(sample.inputs())))
                .toList();
        boolean enough = parts.stream().noneMatch(List::isEmpty);
        return IntStream.range(0, FIRST_NETWORKS)
                .parallel()
                .mapToObj(member -> fitted(
                        new Trainer(EPOCHS, 0.005, 1e-4, member + 1),
                        allBut(enough ? member % PARTS : -1, telling),
                        HIDDEN,
                        INPUT_NOISE_DEVIATIONS,
                        member == 0 ? progress.part(0.1, 1) : Progress.NONE))
                .toList();
    }

    /**
     * For each part of the subjects, a classifier that was fitted without them: the first networks that left them out, and second networks
     * that learn from the other parts alone.
     */
    static List<SpikeClassifier> withoutEachPart(List<Mined> mined, SpikeClassifier whole) {
        List<Network> members = whole.network().members();
        List<List<Sample>> parts = recurrenceSamples(mined, members);
        return IntStream.range(0, PARTS)
                .mapToObj(left -> SpikeClassifier.of(
                        leavingOut(left, members),
                        secondNetworks(allBut(left, parts), Progress.NONE),
                        Objects.requireNonNull(whole.ordinary())))
                .toList();
    }

    private static Ensemble leavingOut(int part, List<Network> members) {
        return new Ensemble(IntStream.range(0, members.size())
                .filter(member -> member % PARTS == part)
                .mapToObj(members::get)
                .toList());
    }

    private static List<Sample> allBut(int left, List<List<Sample>> parts) {
        return IntStream.range(0, PARTS)
                .filter(part -> part != left)
                .mapToObj(parts::get)
                .flatMap(List::stream)
                .toList();
    }

    static Ensemble secondNetworks(List<Mined> mined, List<Network> members, Progress progress) {
        return secondNetworks(
                recurrenceSamples(mined, members).stream().flatMap(List::stream).toList(), progress);
    }

    private static Ensemble secondNetworks(List<Sample> samples, Progress progress) {
        return new Ensemble(IntStream.rangeClosed(1, SECOND_NETWORKS)
                .mapToObj(seed -> fitted(
                        new Trainer(8, 0.008, 1e-4, seed),
                        samples,
                        RECURRENCE_HIDDEN,
                        0,
                        progress.part((seed - 1.0) / SECOND_NETWORKS, (double) seed / SECOND_NETWORKS)))
                .toList());
    }

    private static Network fitted(
            Trainer trainer, List<Sample> samples, List<Integer> hidden, double noiseDeviations, Progress progress) {
        int batch = Math.max(LEAST_BATCH, Math.min(MOST_BATCH, samples.size() / STEPS_AN_EPOCH));
        return trainer.fit(samples, 1, hidden, batch, noiseDeviations, progress);
    }

    /** By part. */
    private static List<List<Sample>> recurrenceSamples(List<Mined> mined, List<Network> members) {
        return IntStream.range(0, PARTS)
                .mapToObj(part -> thinned(
                        mined.parallelStream()
                                .filter(one -> one.part() == part)
                                .flatMap(one -> recurrenceSamples(one, leavingOut(part, members)).stream())
                                .toList(),
                        sample -> sample.inputs()[0]))
                .toList();
    }

    private static List<Sample> samples(List<Mined> mined, int part) {
        return mined.stream()
                .filter(one -> one.part() == part)
                .flatMap(one -> one.blocks().stream())
                .flatMap(block -> IntStream.range(0, block.weights().length)
                        .filter(peak -> block.weights()[peak] != 0)
                        .mapToObj(peak -> sample(block, peak, block.features().get(peak))))
                .toList();
    }

    private static List<Sample> recurrenceSamples(Mined mined, Ensemble unseen) {
        Function<List<float[]>, float[]> scorer = unseen.scorerOfAll();
        List<Sample> samples = new ArrayList<>();
        for (MinedBlock block : mined.blocks()) {
            Recurrence recurrence = new Recurrence(
                    block.appearances(), block.features(), scorer.apply(block.features()), block.samples());
            int[] peaks = IntStream.of(recurrence.weighed())
                    .filter(peak -> block.weights()[peak] != 0)
                    .toArray();
            List<float[]> features = recurrence.of(peaks, scorer);
            for (int i = 0; i < peaks.length; i++) {
                samples.add(sample(block, peaks[i], features.get(i)));
            }
        }
        return samples;
    }

    private static Sample sample(MinedBlock block, int peak, float[] features) {
        return Sample.of(features, block.weights()[peak] > 0, Math.abs(block.weights()[peak]));
    }

    /** Keeps every discharge and every hard negative. Of the discharges of a busy stretch, which weigh little, some stand for the rest. */
    private static List<Sample> thinned(List<Sample> samples, ToDoubleFunction<Sample> logOdds) {
        List<Sample> kept = new ArrayList<>();
        int plain = 0;
        double owed = 0;
        for (Sample sample : samples) {
            if (sample.label() == 1) {
                owed += sample.weight();
                if (owed >= 0.6) {
                    kept.add(Sample.of(sample.inputs(), true, owed));
                    owed = 0;
                }
            } else if (logOdds.applyAsDouble(sample) > PLAIN_LOG_ODDS) {
                kept.add(sample);
            } else if (plain++ % PLAIN_STRIDE == 0) {
                kept.add(Sample.of(sample.inputs(), false, PLAIN_STRIDE * sample.weight()));
            }
        }
        return kept;
    }
}
