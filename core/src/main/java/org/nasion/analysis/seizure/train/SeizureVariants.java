package org.nasion.analysis.seizure.train;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.nasion.base.Progress;
import org.nasion.recording.Electrode;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.augment.Equipment;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.training.LabelledRecording;

/** Labelled seizures as they might also have been recorded: at another speed and gain, cut, repeated, or amid the patient's calm EEG. */
final class SeizureVariants {
    static final String GROUP = "labelled seizure, varied";

    private static final double LEAST_SECONDS = 20;
    private static final long LONGEST_MICROS = 150 * Times.SECOND;
    private static final int MOST_SEIZURES = 100;

    private SeizureVariants() {}

    /** A seizure from its onset, and calm EEG of the same subject where there is some. */
    record Source(String subject, Excerpt seizure, Optional<Excerpt> calm) {
        /** After so many seconds of calm EEG, and before a minute of it. */
        Optional<Excerpt> amidCalm(double seconds) {
            return calm.map(own -> own.lasting(seconds).then(seizure).then(own.lasting(60)));
        }
    }

    static List<Source> sources(List<LabelledRecording> recordings) {
        List<Source> sources = new ArrayList<>();
        for (LabelledRecording labelled : recordings) {
            try (Recording recording = labelled.open()) {
                ScalpReader reader = new ScalpReader(recording, Set.of());
                for (Span seizure : Clip.seizuresOf(labelled, recording)) {
                    if (sources.size() < MOST_SEIZURES && seizure.durationSeconds() >= LEAST_SECONDS) {
                        Span first = new Span(
                                seizure.startMicros(),
                                Math.min(seizure.endMicros(), seizure.startMicros() + LONGEST_MICROS));
                        Excerpt excerpt = Excerpt.of(reader.read(first, 0).referential());
                        sources.add(new Source(
                                labelled.subject(),
                                excerpt,
                                calmFor(labelled, recordings)
                                        .filter(calm -> calm.names().equals(excerpt.names()))));
                    }
                }
            }
        }
        return sources;
    }

    static List<Clip> of(List<LabelledRecording> recordings, Progress progress) {
        List<Clip> clips = new ArrayList<>();
        List<Source> sources = sources(recordings);
        for (int i = 0; i < sources.size(); i++) {
            progress.report((double) i / sources.size());
            Source source = sources.get(i);
            Random random = new Random(31L * source.subject().hashCode() + i);
            Excerpt seizure = source.seizure();
            double cut = seizure.seconds() * random.nextDouble(0.1, 0.5);
            for (Excerpt ictal : List.of(
                    seizure,
                    seizure.between(0, 40),
                    seizure.between(cut, cut + 30),
                    seizure.between(cut + 5, cut + 45),
                    seizure.between(0.25 * seizure.seconds(), seizure.seconds()),
                    seizure.lasting(120))) {
                clips.add(varied(source, ictal, Span.ofSeconds(0, ictal.seconds()), random));
            }
            for (int copy = 0; copy < 2; copy++) {
                double onset = random.nextDouble(20, 110);
                source.amidCalm(onset)
                        .ifPresent(whole ->
                                clips.add(varied(source, whole, Span.ofSeconds(onset, seizure.seconds()), random)));
            }
        }
        return clips;
    }

    /** From the subject's recording that lies nearest in the list, which is likeliest to be of the same day. */
    private static Optional<Excerpt> calmFor(LabelledRecording ictal, List<LabelledRecording> recordings) {
        int own = recordings.indexOf(ictal);
        return IntStream.range(0, recordings.size())
                .filter(index -> recordings.get(index).subject().equals(ictal.subject()))
                .boxed()
                .sorted(Comparator.comparingInt(index -> Math.abs(index - own)))
                .flatMap(index -> Corpus.calmExcerpts(recordings.get(index), 1, new Random(own)).stream())
                .findFirst();
    }

    private static Clip varied(Source source, Excerpt excerpt, Span seizure, Random random) {
        double speed = random.nextDouble(0.82, 1.3);
        boolean tenTwentyOnly = random.nextBoolean() && excerpt.names().size() > 12;
        Excerpt fewer = excerpt.keeping(name -> !tenTwentyOnly
                || Electrode.named(name).filter(Electrode.TEN_TWENTY::contains).isPresent());
        Recording recording = Equipment.tilted(fewer.names().isEmpty() ? excerpt : fewer, random)
                .scaled(Math.exp(random.nextDouble(-0.5, 1)))
                .atSpeed(speed);
        return Clip.of(
                recording,
                source.subject(),
                GROUP,
                List.of(Span.ofSeconds(seizure.startSeconds() / speed, seizure.durationSeconds() / speed)));
    }
}
