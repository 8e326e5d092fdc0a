package org.nasion.display;

import java.util.List;
import org.nasion.recording.Span;

/** The filtered rows of a stretch of time, top row first. */
public record Page(Span span, List<Trace> traces) {}
