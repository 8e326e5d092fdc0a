package org.nasion.group;

import org.nasion.recording.Span;

/**
 * A stretch that resembles the one searched for.
 *
 * @param span as long as the sought one
 * @param similarity the correlation over the sought waveform's strongest channels, up to 1, lowered for a smaller stretch
 * @param relativeSize its amplitude as a multiple of the sought one's
 * @param microvolts its signal on the search's first channel
 */
public record Match(Span span, double similarity, double relativeSize, float[] microvolts) {}
