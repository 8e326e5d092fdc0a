package org.nasion.format.source;

/**
 * Where one channel lies in a file of equal records, and how its numbers become its unit. In a multiplexed file a
 * record is one sample of each channel.
 */
@Deprecated
public record Track(long firstByte, long samplesPerRecord, long recordBytes, double gain, double offset) {
    /** One of several channels that take turns, sample by sample. */
    public static Track multiplexed(long dataStart, int channel, int channels, SampleType type, double gain) {
        return new Track(dataStart + (long) channel * type.bytes(), 1, (long) channels * type.bytes(), gain, 0);
    }

    long positionOf(long sample, SampleType type) {
        return firstByte + sample / samplesPerRecord * recordBytes + sample % samplesPerRecord * type.bytes();
    }
}
