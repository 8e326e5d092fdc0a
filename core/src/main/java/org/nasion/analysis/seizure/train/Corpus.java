package org.nasion.analysis.seizure.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.nasion.analysis.Method;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.recording.Recording;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Scalp;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.augment.Equipment;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.training.LabelledRecording;

/** Turns labelled recordings into clips. A variant keeps the subject of its recording, so it falls on the same side of any split. */
final class Corpus {
    private static final long EXCERPT_MICROS = 120 * Times.SECOND;
    private static final long SHORTEST_EXCERPT_MICROS = 20 * Times.SECOND;
    /** How far an excerpt without seizures stays from any. */
    private static final long CLEARANCE_MICROS = 30 * Times.SECOND;
    /** Over all the recordings, which bounds the time that simulation takes. */
    private static final int MOST_VARIANTS = 400;

    private Corpus() {}

    static Recording open(LabelledRecording labelled) {
        Recording recording = labelled.open();
        if (Scalp.of(recording.info().channels(), Set.of()).sensors().isEmpty()) {
            recording.close();
            throw new ProblemException(labelled.name() + ": the recording has no usable EEG channel");
        }
        return recording;
    }

    /** The recordings as they are. */
    static List<Clip> plain(Method method, List<LabelledRecording> recordings, String group, Progress progress) {
        List<Clip> clips = new ArrayList<>();
        for (int i = 0; i < recordings.size(); i++) {
            LabelledRecording labelled = recordings.get(i);
            try (Recording recording = open(labelled)) {
                clips.addAll(Clip.of(
                        method,
                        recording,
                        labelled.subject(),
                        group,
                        Clip.seizuresOf(labelled, recording),
                        progress.part((double) i / recordings.size(), (i + 1.0) / recordings.size())));
            }
        }
        return clips;
    }

    /** The recordings and, for the default method, their variants. */
    static List<Clip> forTraining(Method method, List<LabelledRecording> recordings, Progress progress) {
        List<Clip> clips = plain(method, recordings, Clip.AS_LABELLED, progress.part(0, 0.3));
        if (method == Method.DEFAULT) {
            int each = Math.max(1, MOST_VARIANTS / Math.max(1, recordings.size()));
            clips.addAll(variants(recordings, Math.min(each, Augmentation.values().length), progress.part(0.3, 0.8)));
            clips.addAll(SeizureVariants.of(recordings, progress.part(0.8, 1)));
        }
        return clips;
    }

    /** So many variants of each recording's calm time, the kinds in turn, at other gains and at times on fewer electrodes. */
    static List<Clip> variants(List<LabelledRecording> recordings, int each, Progress progress) {
        List<Clip> clips = new ArrayList<>();
        Augmentation[] kinds = Augmentation.values();
        for (int i = 0; i < recordings.size(); i++) {
            progress.report((double) i / recordings.size());
            LabelledRecording labelled = recordings.get(i);
            Random random = new Random(31L * labelled.subject().hashCode() + i);
            List<Excerpt> calm = calmExcerpts(labelled, each, random);
            for (int made = 0; made < each && !calm.isEmpty(); made++) {
                Augmentation kind = kinds[clips.size() % kinds.length];
                Augmentation.Made variant = kind.on(varied(calm.get(made % calm.size()), random), random);
                clips.add(Clip.of(variant.recording(), labelled.subject(), kind.group(), variant.seizures()));
            }
        }
        return clips;
    }

    /** Up to so many, of up to two minutes each. */
    static List<Excerpt> calmExcerpts(LabelledRecording labelled, int most, Random random) {
        try (Recording recording = labelled.open()) {
            ScalpReader reader = new ScalpReader(recording, Set.of());
            List<Span> calm = calmSpans(recording, Clip.seizuresOf(labelled, recording));
            Collections.shuffle(calm, random);
            return calm.stream()
                    .limit(most)
                    .map(span -> Excerpt.of(reader.read(span, 0).referential()))
                    .toList();
        }
    }

    private static Excerpt varied(Excerpt calm, Random random) {
        String always = calm.names().get(random.nextInt(calm.names().size()));
        double kept = random.nextDouble() < 0.85 ? 1 : random.nextDouble(0.7);
        return Equipment.tilted(calm, random)
                .keeping(name -> name.equals(always) || random.nextDouble() < kept)
                .lasting(random.nextDouble() < 0.75 ? Times.seconds(EXCERPT_MICROS) : random.nextDouble(12, 70))
                .sized(Math.exp(random.nextDouble(Math.log(5), Math.log(55))));
    }

    private static List<Span> calmSpans(Recording recording, List<Span> seizures) {
        List<Span> spans = new ArrayList<>();
        for (Segment segment : recording.info().segments()) {
            long end = segment.span().endMicros();
            for (long start = segment.startMicros(); start + SHORTEST_EXCERPT_MICROS <= end; start += EXCERPT_MICROS) {
                Span span = new Span(start, Math.min(end, start + EXCERPT_MICROS));
                if (seizures.stream().noneMatch(span.widened(CLEARANCE_MICROS)::overlaps)) {
                    spans.add(span);
                }
            }
        }
        return spans;
    }
}
