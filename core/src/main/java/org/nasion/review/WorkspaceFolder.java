package org.nasion.review;

import dev.dirs.BaseDirectories;
import java.nio.file.Path;
import org.nasion.review.storage.PrivateFiles;

/** Where the workspace lies. Nothing here loads the database. */
public final class WorkspaceFolder {
    private WorkspaceFolder() {}

    /**
     * The system property {@code nasion.home}, else the variable {@code NASION_HOME}, else {@code nasion} in the
     * platform's data folder. It may not exist yet.
     */
    public static Path locate() {
        String chosen = System.getProperty("nasion.home", System.getenv("NASION_HOME"));
        if (chosen != null && !chosen.isBlank()) {
            return Path.of(chosen).toAbsolutePath();
        }
        String home = System.getenv("HOME");
        if (System.getProperty("os.name", "").equals("Linux")
                && home != null
                && System.getenv("XDG_DATA_HOME") == null) {
            // Java takes its home folder from the password file, which clusters and containers often lack.
            return Path.of(home, ".local", "share", "nasion").toAbsolutePath();
        }
        return Path.of(BaseDirectories.get().dataLocalDir, "nasion").toAbsolutePath();
    }

    /** Makes the folder if need be. One that is new or empty is closed to other users. */
    public static Path create(Path folder) {
        return PrivateFiles.createFolder(folder);
    }
}
