package org.nasion.format.edf;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.nasion.base.AtomicFile;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.format.source.Companions;
import org.nasion.format.source.SampleType;
import org.nasion.recording.Annotation;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;

/**
 * Writes any recording as EDF+ or, to a name that ends in {@code .bdf}, as BDF+. It streams, writes the file whole or not
 * at all, and copies the source's integers and calibration wherever they fit.
 */
@Deprecated
public final class EdfWriter {
    /** MNE leaves out stretches whose annotation starts with BAD. */
    public static final String PADDING = "BAD_padding (not recorded)";

    private static final long MOST_RECORDS = 99_999_999;

    private EdfWriter() {}

    /** Writes the whole recording with its own annotations; returns what the file could not hold, in plain words. */
    public static List<String> write(Recording recording, Path target, Progress progress) {
        return write(recording, target, EdfContent.whole(recording.info()), progress);
    }

    /** Returns what the file could not hold, in plain words. */
    public static List<String> write(Recording recording, Path target, EdfContent content, Progress progress) {
        RecordingInfo info = recording.info();
        if (info.channels().isEmpty()) {
            throw new ProblemException(target, "the recording has no signals to export");
        }
        Companions.checkNotAmong(info.files(), target);
        SampleType type =
                target.toString().toLowerCase(Locale.ROOT).endsWith(".bdf") ? SampleType.INT24 : SampleType.INT16;
        RecordPlan plan = RecordPlanner.plan(info, content.stretches(), target);
        long records = plan.records();
        if (records > MOST_RECORDS) {
            throw new ProblemException(
                    target, "the recording needs more data records than EDF can count; export a range");
        }
        List<String> losses = new ArrayList<>();
        long firstMicros = plan.runs().get(0).startMicros();
        LocalDateTime start = info.start() == null ? null : info.start().plusNanos(firstMicros * 1000);
        long zeroMicros = firstMicros - (start == null ? 0 : start.get(java.time.temporal.ChronoField.MICRO_OF_SECOND));
        AnnotationSignal annotations = new AnnotationSignal(annotations(content, plan, losses), plan, zeroMicros, type);
        SampleEncoder samples = new SampleEncoder(recording, plan, type, progress.part(0, 0.2));
        byte[] header = new HeaderWriter(info, content.deidentified(), type, losses)
                .bytes(start, plan, samples.scales(), annotations.bytes());
        int samplesPerRecord = IntStream.range(0, info.channels().size())
                .map(plan::samplesPerRecord)
                .sum();
        byte[] record = new byte[samplesPerRecord * type.bytes() + annotations.bytes()];
        AtomicFile.write(target, out -> {
            out.write(header);
            long done = 0;
            int batch = plan.recordsPerBatch();
            for (RecordPlan.Run run : plan.runs()) {
                for (long first = 0; first < run.records(); first += batch) {
                    progress.part(0.2, 1).report(done / (double) records);
                    int count = (int) Math.min(batch, run.records() - first);
                    int[][] rows = samples.read(run, first, count);
                    for (int index = 0; index < count; index++) {
                        samples.encode(rows, index, record);
                        annotations.write(done++, run.startMicros() + (first + index) * plan.recordMicros(), record);
                        out.write(record);
                    }
                }
            }
            progress.report(1);
        });
        losses.addAll(samples.losses());
        if (plan.runs().size() > 1) {
            losses.add("The file has gaps (" + (type == SampleType.INT24 ? "BDF" : "EDF")
                    + "+D). Some programs refuse such files, and some join the stretches and misplace the marks.");
        }
        return losses.stream().distinct().toList();
    }

    /** In a cropped export, what began before the first sample is cut there, since other programs drop it otherwise. */
    private static List<Annotation> annotations(EdfContent content, RecordPlan plan, List<String> losses) {
        long first = plan.runs().get(0).startMicros();
        List<Annotation> annotations = new ArrayList<>();
        for (Annotation annotation : content.exportedAnnotations()) {
            Span span = annotation.span();
            boolean cut = first > 0 && span.startMicros() < first && span.endMicros() > first;
            annotations.add(cut ? new Annotation(new Span(first, span.endMicros()), annotation.text()) : annotation);
            if (cut) {
                losses.add("Annotations that begin before the exported range are cut at its start.");
            }
        }
        for (RecordPlan.Run run : plan.runs()) {
            plan.paddingOf(run).ifPresent(span -> {
                annotations.add(new Annotation(span, PADDING));
                losses.add(
                        "A last data record is filled up by repeating the last sample; an annotation marks the padding.");
            });
        }
        return annotations;
    }
}
