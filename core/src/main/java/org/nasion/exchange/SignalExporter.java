package org.nasion.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.artifact.reduce.ReducedRecording;
import org.nasion.base.Internal;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.clip.ClipList;
import org.nasion.display.reduction.Reduction;
import org.nasion.format.MarkAnnotations;
import org.nasion.format.edf.EdfContent;
import org.nasion.format.edf.EdfWriter;
import org.nasion.format.label.SafeLabels;
import org.nasion.format.source.Units;
import org.nasion.mark.Mark;
import org.nasion.recording.Annotation;
import org.nasion.recording.Channel;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.study.Study;
import org.nasion.video.VideoClips;

/**
 * Writes the signals as EDF+ or BDF+, with the file's own annotations and the marks. Rejected marks stay out, and so does
 * the research screen until a person confirms it: in another program's list they would pass for findings.
 *
 * @param range null for the whole recording
 * @param marginMicros null for all of the range; otherwise only the confirmed marks in it, with this much before and after
 * @param confirmedOnly whether undecided marks stay out too
 * @param reduction the artifacts to take out of the EEG channels
 * @param clips whether only the clip list is written, whatever the range and the margin
 */
public record SignalExporter(
        @Nullable Span range,
        @Nullable Long marginMicros,
        boolean confirmedOnly,
        @Internal Reduction reduction,
        @Internal boolean clips)
        implements Exporter {
    public static final SignalExporter WHOLE = new SignalExporter(null, null, false);

    @Internal
    public SignalExporter {}

    public SignalExporter(@Nullable Span range, @Nullable Long marginMicros, boolean confirmedOnly) {
        this(range, marginMicros, confirmedOnly, Reduction.OFF);
    }

    @Internal
    public SignalExporter(
            @Nullable Span range, @Nullable Long marginMicros, boolean confirmedOnly, Reduction reduction) {
        this(range, marginMicros, confirmedOnly, reduction, false);
    }

    /** The same, of the clip list. */
    @Internal
    public SignalExporter ofClips() {
        return new SignalExporter(null, null, confirmedOnly, reduction, true);
    }

    @Override
    public List<String> write(Study study, Path target, Deidentification deidentification, Progress progress) {
        List<Span> stretches = stretches(study);
        if (clips && stretches.isEmpty()) {
            throw new ProblemException(target, "the clip list is empty");
        }
        if (marginMicros != null && stretches.isEmpty()) {
            throw new ProblemException(target, "there is no confirmed mark to export the signal around");
        }
        List<Mark> marks = marks(study, stretches);
        List<Annotation> own = study.recording().info().annotations().stream()
                .map(note -> new Annotation(note.span(), deidentification.text(note.text())))
                .filter(note -> !note.text().isEmpty())
                .toList();
        Set<Annotation> present = Set.copyOf(own);
        Stream<Annotation> marked = marks.stream()
                .map(deidentification::mark)
                .map(MarkAnnotations.Event::of)
                .map(MarkAnnotations::toAnnotation)
                .filter(note -> !present.contains(note));
        EdfContent content =
                new EdfContent(stretches, Stream.concat(own.stream(), marked).toList(), deidentification.isOn());
        Recording signals = reduction.applies()
                ? new ReducedRecording(study.recording(), reduction, study.badElectrodes())
                : study.recording();
        List<String> notices = new ArrayList<>(EdfWriter.write(
                Relabelled.of(signals, deidentification.channels(withTrueUnit(study, signals))),
                target,
                content,
                progress));
        notices.addAll(ReducedRecording.notices(signals.info().channels(), reduction));
        if (!marks.isEmpty()) {
            notices.add(
                    "Annotations hold each mark's time, kind, channels, status and comment. Confidence, reviewers, history and"
                            + " rejected marks are kept only in a .nasion review file.");
        }
        notices.addAll(VideoClips.write(study, stretches, target, deidentification.isOn(), progress));
        return notices;
    }

    @Override
    public List<String> freeTexts(Study study) {
        List<Span> stretches = stretches(study);
        List<Annotation> own =
                new EdfContent(stretches, study.recording().info().annotations(), true).exportedAnnotations();
        return Stream.of(
                        study.recording().info().channels().stream()
                                .map(Channel::label)
                                .filter(label -> !SafeLabels.isSafe(label)),
                        own.stream().map(Annotation::text),
                        Deidentification.freeTexts(marks(study, stretches)).stream())
                .flatMap(texts -> texts)
                .toList();
    }

    /** A unit that a person has corrected is written as corrected. */
    private static List<Channel> withTrueUnit(Study study, Recording signals) {
        String unit = study.options().unit();
        return signals.info().channels().stream()
                .map(channel -> unit != null && channel.microvoltsPerUnit() == Units.microvoltsPer(unit)
                        ? channel.describedAs(channel.label(), unit, channel.lead(), channel.prefilter())
                        : channel)
                .toList();
    }

    private List<Span> stretches(Study study) {
        if (clips) {
            return new ClipList(study).summary().stretches();
        }
        Long margin = marginMicros;
        if (margin == null) {
            return range == null ? List.of() : List.of(range);
        }
        Span limit = range == null ? new Span(0, study.recording().info().durationMicros()) : range;
        return Span.union(study.review().marks().stream()
                .filter(mark -> mark.status().isConfirmed()
                        && mark.kind().isOnPages()
                        && mark.span().overlaps(limit))
                .map(mark -> mark.span().widened(Math.max(1, margin)))
                .map(span -> new Span(
                        Math.max(limit.startMicros(), span.startMicros()),
                        Math.min(limit.endMicros(), span.endMicros())))
                .toList());
    }

    private List<Mark> marks(Study study, List<Span> stretches) {
        EdfContent content = new EdfContent(stretches, List.of(), false);
        return study.review().marks().shown().stream()
                .filter(mark -> mark.status().isConfirmed()
                        || (!confirmedOnly
                                && mark.status().isOpen()
                                && mark.kind().isOnPages()))
                .filter(mark -> content.covers(mark.span()))
                .toList();
    }
}
