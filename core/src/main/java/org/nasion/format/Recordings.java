package org.nasion.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.nasion.base.Internal;
import org.nasion.format.joined.Joining;
import org.nasion.format.source.Companions;
import org.nasion.format.source.Format;
import org.nasion.format.source.Source;
import org.nasion.format.source.TextDecoder;
import org.nasion.format.text.TextReader;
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
        FileSet set = FileSet.of(file);
        Source source = set.format().open(set.main(), new Format.Settings(decoder, options.rateHz(), options.unit()));
        return new FileRecording(source, options, decoder.notices());
    }

    /** The recording's {@link Recording#fingerprint()}, for finding its stored options before it is opened. */
    public static String fingerprint(Path file) {
        FileSet set = FileSet.of(file);
        return FileRecording.fingerprintOf(set.format().content(set.main()));
    }

    /** Every file of the set that a file belongs to, the main one first. */
    public static List<Path> files(Path file) {
        FileSet set = FileSet.of(file);
        return set.format().isOneFile()
                ? List.of(set.main().path())
                : set.format().open(set.main()).files();
    }

    /** The main file of the set that a file belongs to; empty when it is no recording. It may still prove damaged. */
    public static Optional<Path> mainFile(Path file) {
        return FileSet.find(file).map(set -> set.main().path());
    }

    /** Whether a file claims by its name to be a recording. */
    @Internal
    public static boolean isNamedAsRecording(Path file) {
        return FileSet.FORMATS.stream().anyMatch(format -> format.extensions.contains(Companions.extension(file)));
    }

    /** Whether a file is a recording in columns of text. */
    @Internal
    public static boolean isText(Path file) {
        return FileSet.find(file)
                .filter(set -> set.format() instanceof TextReader)
                .isPresent();
    }

    /** Checks that the files can be the pieces of one study, and places them by their clocks. */
    @Internal
    public static Joining joining(Path study, List<Path> files) {
        return FileSet.JOINED.join(study, files, new Format.Settings(new TextDecoder(null), null, null));
    }
}
