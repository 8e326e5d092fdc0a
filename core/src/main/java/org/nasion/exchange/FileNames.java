package org.nasion.exchange;

import java.nio.file.Path;
import org.nasion.base.files.FileName;

/** The released name of {@link FileName}. */
@Deprecated
public final class FileNames {
    private FileNames() {}

    public static String extension(Path file) {
        return FileName.extension(file);
    }

    public static String stem(Path file) {
        return FileName.stem(file);
    }
}
