package org.nasion.format.text;

import java.nio.file.Path;
import org.nasion.base.ProblemException;

/** A text file holds samples but does not say how fast they were taken. Ask the user, and open it again with the rate. */
@Deprecated
public final class MissingRateException extends ProblemException {
    private static final long serialVersionUID = 1L;

    private final int channels;
    private final long samples;
    private final boolean namesUnit;

    MissingRateException(Path file, String cause, int channels, long samples, boolean namesUnit) {
        super(file, cause + "; give it with --rate HZ (and --unit, unless the values are in µV)");
        this.channels = channels;
        this.samples = samples;
        this.namesUnit = namesUnit;
    }

    public int channels() {
        return channels;
    }

    /** Whether the file gives every channel its unit. */
    public boolean namesUnit() {
        return namesUnit;
    }

    /** Samples a channel. */
    public long samples() {
        return samples;
    }
}
