package org.nasion.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.nasion.base.ProblemException;
import org.nasion.format.source.Companions;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Source;
import org.nasion.format.source.TextDecoder;
import org.nasion.recording.Recording;

/** Opens recordings of every format, telling them apart by content. Any file of a set opens the set. */
public final class Recordings {
    private Recordings() {}

    public static Recording open(Path file) {
        return open(file, OpenOptions.NONE);
    }

    /**
     * Reads little of a long file. Its annotations and notices are read when those lists are first looked at, and its
     * fingerprint when first asked for, so a window does that in the background.
     *
     * @throws org.nasion.format.text.MissingRateException for a text file whose rate has to be asked for
     */
    public static Recording open(Path file, OpenOptions options) {
        TextDecoder decoder = new TextDecoder(options.codePage());
        Source source = setOf(file).read(options, decoder);
        return new FileRecording(source, options, decoder.notices());
    }

    /** The recording's {@link Recording#fingerprint()}, for finding its stored options before it is opened. */
    public static String fingerprint(Path file) {
        FileSet set = setOf(file);
        return FileRecording.fingerprintOf(
                set.format() == FileSet.Format.TEXT
                        ? set.main().contentHash()
                        : set.read(OpenOptions.NONE, new TextDecoder(null))
                                .content()
                                .get());
    }

    /** Every file of the set that a file belongs to, the main one first. */
    public static List<Path> files(Path file) {
        FileSet set = setOf(file);
        return set.format() == FileSet.Format.TEXT || set.format() == FileSet.Format.EDF
                ? List.of(set.main().path())
                : set.read(OpenOptions.NONE, new TextDecoder(null)).files();
    }

    /** The main file of the set that a file belongs to; empty when it is no recording. It may still prove damaged. */
    public static Optional<Path> mainFile(Path file) {
        return FileSet.of(file).map(set -> set.main().path());
    }

    private static FileSet setOf(Path file) {
        return FileSet.of(file).orElseThrow(() -> new ProblemException(file, whyNot(file)));
    }

    private static String whyNot(Path file) {
        if (new DataFile(file).size() == 0) {
            return "the file is empty";
        }
        String lacking =
                switch (Companions.extension(file)) {
                    case "vmrk", "eeg" -> "; a BrainVision file needs its header (.vhdr) in the same folder";
                    case "dat" ->
                        "; a Persyst or BrainVision data file needs its header (.lay, .vhdr) in the same folder";
                    case "21e", "pnt", "log" -> "; a Nihon Kohden file needs its samples (.EEG) in the same folder";
                    default -> "";
                };
        return "this is not an EEG recording that Nasion reads (EDF, BDF, BrainVision, Nihon Kohden, Persyst, or columns of numbers)"
                + lacking;
    }
}
