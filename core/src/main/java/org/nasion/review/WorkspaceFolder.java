package org.nasion.review;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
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
        return dataFolder(System.getProperty("os.name", ""), System::getenv, System.getProperty("user.home"))
                .resolve("nasion")
                .toAbsolutePath();
    }

    /** From the environment alone: asking Windows itself takes PowerShell, which hospitals often lock down. */
    static Path dataFolder(String system, Function<String, @Nullable String> environment, String userHome) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.apply(name))
                .filter(text -> !text.isBlank())
                .map(Path::of);
        if (system.startsWith("Windows")) {
            return variable.apply("LOCALAPPDATA").orElseGet(() -> Path.of(userHome, "AppData", "Local"));
        }
        if (system.startsWith("Mac")) {
            return Path.of(userHome, "Library", "Application Support");
        }
        // Java takes its home folder from the password file, which clusters and containers often lack.
        return variable.apply("XDG_DATA_HOME")
                .filter(Path::isAbsolute)
                .orElseGet(
                        () -> variable.apply("HOME").orElse(Path.of(userHome)).resolve(".local/share"));
    }

    /** Makes the folder if need be. One that is new or empty is closed to other users. */
    public static Path create(Path folder) {
        return PrivateFiles.createFolder(folder);
    }
}
