package org.nasion.format.source;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.nasion.base.ProblemException;

/**
 * Finds the main file of a set whose text header names its other files, which may look like anything.
 *
 * @param recognises whether a file that starts with a text is such a header
 * @param companions the files that a header names
 */
public record TextHeader(List<String> extensions, Predicate<String> recognises, Function<Path, List<Path>> companions) {
    public static final int HEAD_BYTES = 4096;
    private static final Set<String> NEVER_COMPANIONS = Set.of("edf", "bdf", "rec", "csv", "tsv", "pdf", "json", "lay");
    private static final int MOST_TRIED = 200;

    /** The start of a file as text, whatever its bytes are. */
    public static String textOf(byte[] head) {
        return new TextDecoder(StandardCharsets.ISO_8859_1).document(head);
    }

    /** The file itself, or the header in the same folder that names it; one of the same stem comes first. */
    public Optional<DataFile> of(DataFile data, byte[] head) {
        Path file = data.path();
        if (recognises.test(textOf(head))) {
            return Optional.of(data);
        }
        if (NEVER_COMPANIONS.contains(Companions.extension(file))) {
            return Optional.empty();
        }
        return Companions.siblings(file, other -> extensions.contains(Companions.extension(other))).stream()
                .sorted(Comparator.comparing(other -> !Companions.stem(other).equalsIgnoreCase(Companions.stem(file))))
                .limit(MOST_TRIED)
                .filter(header -> owns(header, file))
                .findFirst()
                .map(DataFile::new);
    }

    /** Another recording's damaged header must not keep this file from opening. */
    private boolean owns(Path header, Path file) {
        try {
            return recognises.test(textOf(DataFile.head(header, HEAD_BYTES)))
                    && companions.apply(header).contains(file);
        } catch (ProblemException e) {
            return false;
        }
    }
}
