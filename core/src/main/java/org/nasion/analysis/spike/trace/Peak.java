package org.nasion.analysis.spike.trace;

/**
 * One event, however many channels show it.
 *
 * @param sensor where it is largest
 * @param beam the one of the {@link Beamformer} that shows it best
 * @param sample its apex in {@link Traces}
 * @param sign 1 when the apex is positive, -1 when negative
 */
public record Peak(int sensor, int beam, int sample, int sign) {}
