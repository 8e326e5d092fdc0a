package org.nasion.exchange;

import java.nio.file.Path;
import org.nasion.format.source.Companions;

/** The parts of a file's name. */
@Deprecated
public final class FileNames {
    private FileNames() {}

    /** In lower case, with no dot; empty when there is none. */
    public static String extension(Path file) {
        return Companions.extension(file);
    }

    /** The name without its extension. */
    public static String stem(Path file) {
        return Companions.stem(file);
    }
}
