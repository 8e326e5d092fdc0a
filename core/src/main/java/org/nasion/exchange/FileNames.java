package org.nasion.exchange;

import java.nio.file.Path;
import java.util.Locale;

/** The parts of a file's name. */
@Deprecated
public final class FileNames {
    private FileNames() {}

    /** In lower case, with no dot; empty when there is none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The name without its extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }
}
