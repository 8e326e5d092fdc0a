package org.nasion.clip;

import org.nasion.recording.Span;

/**
 * A stretch of a recording that is worth keeping.
 *
 * @param reason what the rule keeps it for; empty for one that a person chose
 */
public record Clip(Span span, String reason) {}
