package org.nasion.display;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.base.AtomicFile;
import org.nasion.base.Internal;
import org.nasion.base.ProblemException;

/** The bundled montages, and the text file that holds a user's own: a version line, then {@code [name]} and chains. */
public final class Montages {
    private static final String HEADER = "nasion montages 1";

    /** In the order of their keys; the first is the default and the last is {@link Montage#AS_RECORDED}. */
    public static final List<Montage> BUNDLED = Stream.concat(
                    bundled("bundled").stream(), Stream.of(Montage.AS_RECORDED))
            .toList();

    /** Its first two chains are the IFCN's, and are laid through whichever inferior electrodes a recording has. */
    @Internal
    public static final Montage INFERIOR_TEMPORAL = bundled("inferior").get(0);

    /** {@link #BUNDLED} and the montages that came after the digits were taken. */
    @Internal
    public static final List<Montage> BUILT_IN =
            Stream.concat(BUNDLED.stream(), Stream.of(INFERIOR_TEMPORAL)).toList();

    private Montages() {}

    private static List<Montage> bundled(String name) {
        try (InputStream in =
                Objects.requireNonNull(Montages.class.getResourceAsStream("/org/nasion/montages/" + name + ".txt"))) {
            return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The montages in the file; none when there is no such file. */
    public static List<Montage> read(Path file) {
        try {
            return List.copyOf(parse(decode(Files.readAllBytes(file))));
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException e) {
            throw new ProblemException(file, e);
        } catch (ProblemException e) {
            throw new ProblemException(file + ": " + e.getMessage(), e);
        }
    }

    public static void write(Path file, List<Montage> montages) {
        AtomicFile.writeText(
                file,
                montages.stream()
                        .map(montage -> "\n[" + montage.name() + "]\n" + montage.chainsText() + "\n")
                        .collect(Collectors.joining("", HEADER + "\n", "")));
    }

    private static String decode(byte[] bytes) {
        boolean utf16 = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
        try {
            return (utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()
                    .replace("\uFEFF", "");
        } catch (CharacterCodingException e) {
            throw new ProblemException("this is not Unicode text; save it as UTF-8", e);
        }
    }

    private static List<Montage> parse(String text) {
        List<String> lines =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        if (lines.isEmpty() || !lines.get(0).equalsIgnoreCase(HEADER)) {
            throw new ProblemException("the first line is not \"" + HEADER + "\"; a newer Nasion may have written it");
        }
        List<Montage> montages = new ArrayList<>();
        for (int title = 1, end; title < lines.size(); title = end) {
            String line = lines.get(title);
            if (!line.startsWith("[") || !line.endsWith("]")) {
                throw new ProblemException("\"" + line + "\" stands where a [name] belongs");
            }
            end = title + 1;
            while (end < lines.size() && !lines.get(end).startsWith("[")) {
                end++;
            }
            montages.add(Montage.parse(
                    line.substring(1, line.length() - 1), String.join("\n", lines.subList(title + 1, end))));
        }
        return montages;
    }
}
