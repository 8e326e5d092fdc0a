package org.nasion.format.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;

/** Finds the other files of a set. They lie in one folder, and their names may be in any letter case. */
@Deprecated
public final class Companions {
    private Companions() {}

    /** In lower case, without the dot. */
    public static String extension(Path file) {
        String name = nameOf(file);
        return name.substring(Math.min(name.length(), stem(file).length() + 1)).toLowerCase(Locale.ROOT);
    }

    public static String stem(Path file) {
        String name = nameOf(file);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** The file of the same stem with another extension. */
    public static Optional<Path> withExtension(Path file, String extension) {
        return beside(file, stem(file) + "." + extension);
    }

    /** The file that a header names, perhaps with a folder of the machine that wrote it. */
    public static Optional<Path> beside(Path file, String written) {
        String name = written.substring(Math.max(written.lastIndexOf('/'), written.lastIndexOf('\\')) + 1);
        try {
            if (Files.isRegularFile(file.resolveSibling(name))) {
                return Optional.of(file.resolveSibling(name));
            }
        } catch (java.nio.file.InvalidPathException e) {
            return Optional.empty();
        }
        return siblings(file, other -> nameOf(other).equalsIgnoreCase(name)).stream()
                .findFirst();
    }

    /** The file that a header names or, if the set was renamed, the one with the header's stem. */
    public static Optional<Path> named(
            Path header, String written, List<String> usualExtensions, List<String> notices) {
        Optional<Path> named =
                written.isEmpty() ? Optional.empty() : beside(header, written.replace("$b", stem(header)));
        if (named.isPresent() && stem(named.get()).equalsIgnoreCase(stem(header))) {
            return named;
        }
        Optional<Path> sameStem = usualExtensions.stream()
                .flatMap(extension -> withExtension(header, extension).stream())
                .findFirst();
        if (sameStem.isPresent()) {
            notices.add(
                    named.isPresent()
                            ? "The header names " + nameOf(named.get()) + ", which is read, although "
                                    + nameOf(sameStem.get()) + " has its stem."
                            : "The header names " + Numbers.quoted(written) + ", which is not there; "
                                    + nameOf(sameStem.get()) + " is read instead.");
        }
        return named.or(() -> sameStem);
    }

    /** The plain files in the same folder that pass a test, by name. None if the folder cannot be listed. */
    public static List<Path> siblings(Path file, Predicate<Path> test) {
        try (Stream<Path> all =
                Files.list(Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file))) {
            return all.filter(test)
                    .filter(Files::isRegularFile)
                    .map(other -> file.resolveSibling(other.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static String nameOf(Path file) {
        return Objects.toString(file.getFileName(), "");
    }

    /** Refuses a target that is one of a recording's files, under any name or link. */
    public static void checkNotAmong(List<Path> sources, Path target) {
        try {
            for (Path source : sources) {
                if (Files.exists(target) && Files.exists(source) && Files.isSameFile(source, target)) {
                    throw new ProblemException(
                            target, "this is the source recording, which is never overwritten. Choose another name");
                }
            }
        } catch (IOException e) {
            throw new ProblemException(target, e);
        }
    }
}
