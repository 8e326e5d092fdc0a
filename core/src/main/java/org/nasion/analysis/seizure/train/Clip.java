package org.nasion.analysis.seizure.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.nasion.analysis.Method;
import org.nasion.analysis.seizure.detect.ScalpFeatures;
import org.nasion.analysis.seizure.paper.PublishedFeatures;
import org.nasion.analysis.seizure.score.FeatureTrack;
import org.nasion.base.Progress;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.training.LabelledRecording;
import org.nasion.training.SubjectFolds;

/**
 * The features of one unbroken stretch of a labelled recording, or of a variant made from it.
 *
 * @param group what the stretch is an example of, for the rows of a table
 * @param seizures the true seizures that touch it
 */
record Clip(String subject, String group, FeatureTrack track, List<Span> seizures) {
    static final String AS_LABELLED = "as labelled";

    /** One clip for each segment of the recording. */
    static List<Clip> of(
            Method method, Recording recording, String subject, String group, List<Span> seizures, Progress progress) {
        ScalpReader reader = new ScalpReader(recording, Set.of());
        List<Span> cores = reader.cores();
        List<Clip> clips = new ArrayList<>();
        for (Segment segment : recording.info().segments()) {
            List<FeatureTrack> parts = new ArrayList<>();
            for (Span core : cores) {
                if (segment.span().contains(core.startMicros())) {
                    progress.report((double) core.startMicros()
                            / (double) recording.info().durationMicros());
                    Block block = reader.read(core);
                    parts.add(method == Method.PUBLISHED ? PublishedFeatures.of(block) : ScalpFeatures.of(block));
                }
            }
            if (!parts.isEmpty()) {
                clips.add(new Clip(
                        subject,
                        group,
                        FeatureTrack.joined(parts),
                        seizures.stream()
                                .filter(seizure -> segment.span().contains(seizure.startMicros()))
                                .toList()));
            }
        }
        return clips;
    }

    /** The default features of a recording without gaps. */
    static Clip of(Recording recording, String subject, String group, List<Span> seizures) {
        return of(Method.DEFAULT, recording, subject, group, seizures, Progress.NONE)
                .get(0);
    }

    /** The true seizures of a manifest's row. Every label but "seizure" means that there are none. */
    static List<Span> seizuresOf(LabelledRecording labelled, Recording recording) {
        if (labelled.label().equals(MarkKind.SEIZURE.word())) {
            return recording.info().segments().stream().map(Segment::span).toList();
        }
        return labelled.events().stream()
                .filter(event -> event.kind() == MarkKind.SEIZURE)
                .map(Finding::span)
                .toList();
    }

    /** Subjects with labelled seizures are dealt first, so that the folds share them evenly. */
    static List<SubjectFolds.Fold<Clip>> folds(List<Clip> clips, int count) {
        return SubjectFolds.of(
                clips,
                Clip::subject,
                clip -> clip.isAsLabelled() && !clip.seizures.isEmpty() ? "first" : "then",
                count);
    }

    boolean isAsLabelled() {
        return group.equals(AS_LABELLED);
    }

    double minutes() {
        return Times.seconds(track.stepMicros()) * track.features().size() / 60;
    }
}
