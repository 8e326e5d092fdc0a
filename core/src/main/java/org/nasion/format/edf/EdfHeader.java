package org.nasion.format.edf;

import java.util.List;
import java.util.Locale;
import org.nasion.format.source.SampleType;

/**
 * The header of an EDF or BDF file (Kemp et al. 1992; Kemp and Olivan 2003), checked against the file's size.
 *
 * @param records the whole records that the file really holds
 */
record EdfHeader(
        SampleType type,
        String patient,
        String recording,
        String startDate,
        String startTime,
        String reserved,
        long dataStart,
        long records,
        double recordSeconds,
        long recordBytes,
        List<EdfSignal> signals) {
    /** The size of the fixed part, and of each signal's part. */
    static final int BLOCK_BYTES = 256;

    /** EDF, EDF+C, EDF+D or the same with BDF. The first byte alone tells the sample width. */
    String format() {
        String family = type == SampleType.INT24 ? "BDF" : "EDF";
        return reserved.matches("(?is)[EB]DF\\+[CD].*")
                ? family + reserved.substring(3, 5).toUpperCase(Locale.ROOT)
                : family;
    }

    List<EdfSignal> dataSignals() {
        return signals.stream()
                .filter(signal -> !signal.isAnnotations() && signal.samplesPerRecord() > 0)
                .toList();
    }

    List<EdfSignal> annotationSignals() {
        return signals.stream()
                .filter(signal -> signal.isAnnotations() && signal.samplesPerRecord() > 0)
                .toList();
    }

    long bytesOf(EdfSignal signal) {
        return (long) signal.samplesPerRecord() * type.bytes();
    }

    long positionOf(long record, EdfSignal signal) {
        return dataStart + record * recordBytes + signal.offsetBytes();
    }
}
