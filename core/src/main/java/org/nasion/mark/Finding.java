package org.nasion.mark;

import java.util.Collection;
import java.util.List;
import org.nasion.base.Internal;
import org.nasion.recording.Span;

/**
 * What, when and where, whoever says so: a detector, a reviewer, the simulator or a table of labels.
 *
 * @param subtype empty when there is none
 * @param channels electrodes by their modern names, or derivations, strongest first; empty for all
 */
public record Finding(MarkKind kind, String subtype, Span span, List<String> channels) {
    public Finding {
        channels = List.copyOf(channels);
    }

    /** The time that the findings take, as sorted spans that do not touch. */
    @Internal
    public static List<Span> covered(Collection<Finding> findings) {
        return Span.union(findings.stream().map(Finding::span).toList());
    }
}
