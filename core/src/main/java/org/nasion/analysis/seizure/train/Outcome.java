package org.nasion.analysis.seizure.train;

import java.util.ArrayList;
import java.util.List;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.seizure.detect.Episodes;
import org.nasion.analysis.seizure.detect.SeizureProvider;
import org.nasion.analysis.seizure.score.FeatureTrack;
import org.nasion.analysis.seizure.score.Joining;
import org.nasion.analysis.seizure.score.SeizureModel;
import org.nasion.base.Progress;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.training.LabelledRecording;

/** One unbroken stretch of a subject's EEG, with its true seizures and a model's marks. */
record Outcome(String subject, double minutes, List<Span> truth, List<Span> marks) {
    /** From the clip's features alone, so the marks start where the score rises. */
    static Outcome of(Method method, SeizureModel model, Clip clip) {
        FeatureTrack track = clip.track();
        Joining joining = method == Method.PUBLISHED ? Joining::runs : new Episodes();
        List<Span> marks = joining.marked(model.scores(track.features())).stream()
                .map(episode -> new Span(
                        track.spanOf(episode.from()).startMicros(),
                        track.spanOf(episode.to()).startMicros()))
                .toList();
        return new Outcome(clip.subject(), clip.minutes(), clip.seizures(), marks);
    }

    /** One for each segment, by the whole analysis. */
    static List<Outcome> of(Model model, String subject, Recording recording, List<Span> truth) {
        List<Span> marks = MemoryResults.of(recording, List.of(new SeizureProvider().analysis(model, null)))
                .shown(AnalysisKind.SEIZURES)
                .stream()
                .map(mark -> mark.finding().span())
                .toList();
        return Spans.recorded(recording.info()).stream()
                .map(segment -> new Outcome(
                        subject,
                        segment.durationSeconds() / 60,
                        truth.stream()
                                .filter(seizure -> segment.contains(seizure.startMicros()))
                                .toList(),
                        marks.stream().filter(segment::overlaps).toList()))
                .toList();
    }

    static List<Outcome> of(Model model, List<LabelledRecording> recordings, Progress progress) {
        List<Outcome> outcomes = new ArrayList<>();
        for (int i = 0; i < recordings.size(); i++) {
            progress.report((double) i / recordings.size());
            LabelledRecording labelled = recordings.get(i);
            try (Recording recording = Corpus.open(labelled)) {
                outcomes.addAll(of(model, labelled.subject(), recording, Clip.seizuresOf(labelled, recording)));
            }
        }
        return outcomes;
    }
}
