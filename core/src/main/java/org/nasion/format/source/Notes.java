package org.nasion.format.source;

import java.util.Comparator;
import java.util.List;
import org.nasion.recording.Annotation;

/** A file's annotations, and what was repaired or assumed in reading them. */
@Deprecated
public record Notes(List<Annotation> annotations, List<String> notices) {
    public static final Notes NONE = new Notes(List.of(), List.of());

    public Notes {
        annotations = annotations.stream()
                .sorted(Comparator.comparingLong(annotation -> annotation.span().startMicros()))
                .toList();
        notices = List.copyOf(notices);
    }
}
