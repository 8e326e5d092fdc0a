package org.nasion.clip;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nasion.recording.Channel;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.review.Documents;
import org.nasion.study.Study;

/** One study's clips: those that people chose, and those that the workspace's rule gives. These calls use the disk. */
public final class ClipList {
    /** A document for each clip that was added or dropped, named by its span, so that two people's lists merge. */
    private static final String CLIP = "clips/1/";

    private static final String RULE = "clips/1/rule";
    private static final String ADDED = "added";
    private static final String DROPPED = "dropped";

    /**
     * The clips in order of time, and what exporting them takes.
     *
     * @param stretches the recorded time that they cover, once
     * @param samples in those stretches, of all channels
     */
    public record Summary(List<Clip> clips, List<Span> stretches, long samples) {
        /** Of the samples alone, which are nearly all of the file. */
        public double megabytes(int bytesASample) {
            return samples * bytesASample / 1e6;
        }
    }

    private final Study study;
    private final Documents documents;

    public ClipList(Study study) {
        this.study = study;
        documents = study.review().documents();
    }

    public ClipRule rule() {
        return study.workspace()
                .documents()
                .read(RULE)
                .filter(text -> text.matches("\\d{1,4} \\d{1,4} \\d{1,4}"))
                .map(text ->
                        Stream.of(text.split(" ", -1)).map(Integer::parseInt).toList())
                .map(numbers -> new ClipRule(numbers.get(0), numbers.get(1), numbers.get(2)))
                .orElse(ClipRule.USUAL);
    }

    /** For every recording of the workspace. */
    public void setRule(ClipRule rule) {
        study.workspace()
                .documents()
                .write(RULE, rule.seizureMarginSeconds() + " " + rule.ofEachGroup() + " " + rule.sampleSeconds());
    }

    public void add(Span span) {
        documents.write(nameOf(within(span)), ADDED);
    }

    /** One that the rule gave stays out for as long as the rule gives that very stretch. */
    public void remove(Clip clip) {
        documents.write(nameOf(clip.span()), DROPPED);
    }

    public Summary summary() {
        RecordingInfo info = study.recording().info();
        Map<Span, Clip> clips =
                new TreeMap<>(Comparator.comparingLong(Span::startMicros).thenComparingLong(Span::endMicros));
        rule().clipsOf(study.groupedMarks(), info.durationMicros())
                .forEach(clip -> clips.putIfAbsent(within(clip.span()), new Clip(within(clip.span()), clip.reason())));
        for (String name : documents.names(CLIP)) {
            Matcher times = Pattern.compile("(\\d{1,16})\\+(\\d{1,16})").matcher(name.substring(CLIP.length()));
            if (times.matches()) {
                long start = Long.parseLong(times.group(1));
                Span span = new Span(start, start + Long.parseLong(times.group(2)));
                clips.compute(
                        span,
                        (same, ruled) -> documents.read(name).equals(Optional.of(ADDED)) ? new Clip(span, "") : null);
            }
        }
        List<Span> recorded = Spans.recorded(info);
        clips.keySet().removeIf(span -> Spans.microsWithin(recorded, span) == 0);
        List<Span> stretches = Spans.shared(recorded, List.copyOf(clips.keySet()));
        double samplesASecond = info.channels().stream()
                .filter(Channel::usable)
                .mapToDouble(Channel::rateHz)
                .sum();
        return new Summary(
                List.copyOf(clips.values()), stretches, Math.round(samplesASecond * Spans.seconds(stretches)));
    }

    /** In whole seconds, as an export has them, and inside the recording. */
    private Span within(Span span) {
        long duration = study.recording().info().durationMicros();
        long start = Math.max(0, Math.min(duration, Math.floorDiv(span.startMicros(), Times.SECOND) * Times.SECOND));
        return new Span(
                start,
                Math.max(start, Math.min(duration, -Math.floorDiv(-span.endMicros(), Times.SECOND) * Times.SECOND)));
    }

    private static String nameOf(Span span) {
        return CLIP + span.startMicros() + "+" + span.durationMicros();
    }
}
