package org.nasion.recording;

/** Consecutive samples of one channel, numbered through the whole recording. */
public record SampleRange(int channel, long first, int count) {}
