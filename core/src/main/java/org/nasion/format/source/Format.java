package org.nasion.format.source;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that Nasion knows of one file format. A new one extends this and joins the list in {@code FileSet}. */
public abstract class Format {
    /** How the format is named to users. */
    public final String title;

    /** In lower case: the names by which a file claims to be such a recording. */
    public final List<String> extensions;

    /** The extensions of the other files of a set; none for a format of one file. */
    public final List<String> companions;

    /** What the user says of a file; null leaves a matter to the file. */
    public record Settings(
            TextDecoder decoder,
            @Nullable Double rateHz,
            @Nullable String unit) {}

    protected Format(String title, List<String> extensions, String... companions) {
        this.title = title;
        this.extensions = extensions;
        this.companions = List.of(companions);
    }

    /** The main file of the set that a file belongs to, told by content; empty when it is not of this format. */
    public abstract Optional<DataFile> mainFile(DataFile file, byte[] head);

    public abstract Source open(DataFile main, Settings settings);

    public boolean isOneFile() {
        return companions.isEmpty();
    }

    /** Opens with nothing said by the user. */
    public final Source open(DataFile main) {
        return open(main, new Settings(new TextDecoder(null), null, null));
    }

    /** The {@link Source#content()}, found as cheaply as the format allows. */
    public String content(DataFile main) {
        return open(main).content().get();
    }
}
