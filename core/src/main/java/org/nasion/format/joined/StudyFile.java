package org.nasion.format.joined;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.nasion.base.AtomicFile;
import org.nasion.base.ProblemException;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.TextDecoder;
import org.nasion.format.source.TextHeader;

/** A {@code .study} file: a version line, then a line for each piece with its path from the file's folder and its full path. */
public final class StudyFile {
    private static final String TITLE = "nasion study ";
    private static final String HEADER = TITLE + 1;
    private static final int MOST_BYTES = 4 << 20;

    private StudyFile() {}

    static boolean recognises(String head) {
        return head.startsWith(TITLE);
    }

    public static boolean is(Path file) {
        return Files.isRegularFile(file) && recognises(TextHeader.textOf(DataFile.head(file, 64)));
    }

    public static void write(Path target, List<Path> pieces) {
        Path folder = Objects.requireNonNull(target.toAbsolutePath().normalize().getParent());
        StringBuilder text = new StringBuilder(HEADER + "\n");
        for (Path piece : pieces) {
            Path whole = piece.toAbsolutePath().normalize();
            if (whole.toString().matches("(?s).*[\\t\\r\\n].*")) {
                throw new ProblemException(
                        piece, "a study cannot list a name with a tab or a line break; rename the file");
            }
            Path near = Objects.equals(whole.getRoot(), folder.getRoot()) ? folder.relativize(whole) : whole;
            text.append(near.toString().replace(File.separatorChar, '/'))
                    .append('\t')
                    .append(whole)
                    .append('\n');
        }
        AtomicFile.writeText(target, text.toString());
    }

    /** Each piece is looked for from the study's folder first, so the files may be moved together, or the study alone. */
    public static List<Path> pieces(Path file) {
        List<String> lines = new TextDecoder(null)
                .document(DataFile.head(file, MOST_BYTES))
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        if (lines.size() < 2 || !lines.get(0).strip().equals(HEADER)) {
            throw new ProblemException(
                    file,
                    lines.size() < 2 ? "this study lists no files" : "this study comes from a newer version of Nasion");
        }
        return lines.stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split("\t", -1))
                        .flatMap(written -> resolved(file, written))
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .orElseThrow(() -> new ProblemException(
                                file,
                                "its piece " + line.split("\t", -1)[0]
                                        + " is not there; put it back, or join the files again")))
                .toList();
    }

    private static Stream<Path> resolved(Path file, String written) {
        try {
            return Stream.of(file.toAbsolutePath().resolveSibling(written).normalize());
        } catch (InvalidPathException ofAnotherSystem) {
            return Stream.empty();
        }
    }
}
