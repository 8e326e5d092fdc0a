package org.nasion.analysis.seizure.train;

import java.util.ArrayList;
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
import org.nasion.simulation.augment.Excerpt;
import org.nasion.training.LabelledRecording;

/** Turns labelled recordings into clips. A variant keeps the subject of its recording, so it falls on the same side of any split. */
final class Corpus {
    private static final long EXCERPT_MICROS = 30 * Times.SECOND;
    private static final long SHORTEST_EXCERPT_MICROS = 20 * Times.SECOND;
    /** How far an excerpt without seizures stays from any. */
    private static final long CLEARANCE_MICROS = 30 * Times.SECOND;
    /** Over all the recordings, which bounds the time that simulation takes. */
    private static final int MOST_VARIANTS = 400;

    private Corpus() {}

    /** The recordings as they are. */
    static List<Clip> plain(Method method, List<LabelledRecording> recordings, String group, Progress progress) {
        List<Clip> clips = new ArrayList<>();
        for (int i = 0; i < recordings.size(); i++) {
            LabelledRecording labelled = recordings.get(i);
            try (Recording recording = labelled.open()) {
                if (Scalp.of(recording.info().channels(), Set.of()).sensors().isEmpty()) {
                    throw new ProblemException(labelled.name() + ": the recording has no usable EEG channel");
                }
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
        List<Clip> clips = plain(method, recordings, Clip.AS_LABELLED, progress.part(0, 0.4));
        if (method == Method.DEFAULT) {
            int each = Math.max(1, MOST_VARIANTS / Math.max(1, recordings.size()));
            clips.addAll(variants(recordings, Math.min(each, Augmentation.values().length), progress.part(0.4, 1)));
        }
        return clips;
    }

    /** So many variants of each recording's calm time, the kinds in turn, and each seizure resized. */
    static List<Clip> variants(List<LabelledRecording> recordings, int each, Progress progress) {
        List<Clip> clips = new ArrayList<>();
        Augmentation[] kinds = Augmentation.values();
        int turn = 0;
        for (int i = 0; i < recordings.size(); i++) {
            progress.report((double) i / recordings.size());
            LabelledRecording labelled = recordings.get(i);
            Random random = new Random(31L * labelled.subject().hashCode() + i);
            try (Recording recording = labelled.open()) {
                ScalpReader reader = new ScalpReader(recording, Set.of());
                List<Span> seizures = Clip.seizuresOf(labelled, recording);
                List<Span> calm = calmSpans(recording, seizures);
                for (int made = 0; made < each && !calm.isEmpty(); made++) {
                    Excerpt excerpt = Excerpt.of(reader.read(calm.get(random.nextInt(calm.size())), 0)
                            .referential());
                    clips.add(kinds[turn++ % kinds.length].on(excerpt, labelled.subject(), random));
                }
                seizures.stream()
                        .filter(seizure -> seizure.durationMicros() >= SHORTEST_EXCERPT_MICROS)
                        .limit(each)
                        .forEach(seizure -> clips.add(resizedSeizure(reader, seizure, labelled.subject(), random)));
            }
        }
        return clips;
    }

    private static Clip resizedSeizure(ScalpReader reader, Span seizure, String subject, Random random) {
        Span first = new Span(
                seizure.startMicros(), Math.min(seizure.endMicros(), seizure.startMicros() + 4 * EXCERPT_MICROS));
        Recording resized =
                Augmentation.resized(Excerpt.of(reader.read(first, 0).referential()), 1, 3, random);
        return Augmentation.RESIZED.clip(
                resized, subject, List.of(new Span(0, resized.info().durationMicros())));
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
