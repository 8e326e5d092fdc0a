package org.nasion.format.edf;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nasion.recording.Annotation;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;

/**
 * What goes into an EDF+ or BDF+ file.
 *
 * @param stretches on the recording's clock; none for the whole recording
 * @param annotations on the recording's clock; the file's own are written only if they are among these
 * @param deidentified whether to leave out the patient, the date and the header's free text. The time of day is kept, and
 *     annotations are written as given.
 */
@Deprecated
public record EdfContent(List<Span> stretches, List<Annotation> annotations, boolean deidentified) {
    public EdfContent {
        stretches = Span.union(stretches);
        annotations = List.copyOf(annotations);
    }

    /** All of a recording, with its own annotations. */
    public static EdfContent whole(RecordingInfo info) {
        return new EdfContent(List.of(), info.annotations(), false);
    }

    /** The annotations that the export will hold: those that touch its stretches. */
    public List<Annotation> exportedAnnotations() {
        return annotations.stream()
                .filter(annotation -> covers(annotation.span()))
                .toList();
    }

    /** Whether any of a span is exported. */
    public boolean covers(Span span) {
        if (stretches.isEmpty()) {
            return true;
        }
        int found = Collections.binarySearch(stretches, span, Comparator.comparingLong(Span::startMicros));
        int after = found >= 0 ? found : -found - 1;
        return stretches.subList(Math.max(0, after - 1), Math.min(stretches.size(), after + 1)).stream()
                .anyMatch(span::overlaps);
    }
}
