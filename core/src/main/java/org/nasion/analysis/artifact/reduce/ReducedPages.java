package org.nasion.analysis.artifact.reduce;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nasion.display.DisplayFilters;
import org.nasion.display.Page;
import org.nasion.display.PageReader;
import org.nasion.display.TraceRow;
import org.nasion.display.reduction.Reduction;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;

/** Reads a recording's pages with or without artifact reduction, and keeps what it has worked out while only the view changes. */
public final class ReducedPages {
    private final Recording recording;
    private List<?> made = List.of();
    private @Nullable ReducedRecording reduced;

    public ReducedPages(Recording recording) {
        this.recording = recording;
    }

    /** Making a reader is quick; calling it reads from the disk. */
    public Function<Span, Page> reader(
            List<TraceRow> rows, DisplayFilters filters, Reduction reduction, Set<String> badElectrodes) {
        PageReader plain = new PageReader(recording, rows, filters);
        if (!reduction.applies()) {
            return plain::read;
        }
        List<?> wanted = List.of(reduction.kinds(), badElectrodes);
        reduced = reduced == null || !wanted.equals(made)
                ? new ReducedRecording(recording, reduction, badElectrodes)
                : reduced.viewed(reduction);
        made = wanted;
        PageReader processed = new PageReader(reduced, rows, filters);
        return span -> new Page(
                span,
                processed.read(span).traces(),
                reduction,
                reduction.view() == Reduction.View.OVER_ORIGINAL
                        ? plain.read(span).traces()
                        : List.of());
    }
}
