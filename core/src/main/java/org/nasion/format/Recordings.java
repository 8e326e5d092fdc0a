package org.nasion.format;

import java.nio.file.Path;
import org.nasion.base.ProblemException;
import org.nasion.format.edf.EdfReader;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Source;
import org.nasion.format.source.TextDecoder;
import org.nasion.recording.Recording;

/** Opens recordings of every format, telling them apart by content. */
public final class Recordings {
    private static final int HEAD_BYTES = 4096;

    private Recordings() {}

    public static Recording open(Path file) {
        return open(file, OpenOptions.NONE);
    }

    /**
     * Opens the set that a file belongs to. This reads little of a long file. Its annotations and notices are read when
     * those lists are first looked at, and its fingerprint when first asked for, so a window does that in the background.
     */
    public static Recording open(Path file, OpenOptions options) {
        TextDecoder decoder = new TextDecoder(options.codePage());
        DataFile data = new DataFile(file);
        if (!EdfReader.recognises(data.bytes(0, HEAD_BYTES))) {
            throw new ProblemException(file, "this is not an EEG recording in a format that Nasion reads");
        }
        Source source = EdfReader.read(data, decoder);
        return new FileRecording(source, options, decoder.notices());
    }

    /** The recording's {@link Recording#fingerprint()}, for finding its stored options before it is opened. */
    public static String fingerprint(Path file) {
        try (Recording recording = open(file)) {
            return recording.fingerprint();
        }
    }
}
