package org.nasion.recording;

/** A note that the recording's own file holds. */
public record Annotation(Span span, String text) {}
