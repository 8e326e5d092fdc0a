package org.nasion.report.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.jspecify.annotations.Nullable;

/** Finds an installed font for a character that the built-in one lacks. Files are opened only as far as needed. */
final class InstalledFonts {
    /** Parts of file names, best first: plain sans-serif faces that cover much. */
    private static final List<String> PREFERRED = List.of(
            "dejavusans.",
            "nanumgothic.",
            "malgun.",
            "applegothic",
            "arial.",
            "segoeui.",
            "notosans-regular",
            "droidsansfallback",
            "arial unicode",
            "msyh.",
            "yugothr",
            "notosanscjk-regular",
            "nirmala.",
            "leelawui.");

    private static final List<String> LAST_RESORT = List.of(
            "bold", "italic", "oblique", "light", "thin", "black", "condensed", "mono", "serif", "math", "icon");
    private static final int FOLDER_DEPTH = 6;
    private static final int CODE_POINTS = 0x30000;

    static final InstalledFonts SYSTEM = new InstalledFonts(systemFolders());

    /** An open font and whatever must be closed with it. */
    record Opened(TrueTypeFont font, Closeable source) {}

    private final List<Path> folders;
    private final Map<Path, BitSet> coverage = new HashMap<>();
    private @Nullable List<Path> files;

    InstalledFonts(List<Path> folders) {
        this.folders = folders;
    }

    synchronized Optional<Path> covering(int codePoint) {
        if (files == null) {
            files = folders.stream()
                    .flatMap(folder -> fontsIn(folder).stream())
                    .sorted(Comparator.comparingInt(InstalledFonts::rank).thenComparing(Comparator.naturalOrder()))
                    .toList();
        }
        return files.stream()
                .filter(file -> coverage.computeIfAbsent(file, InstalledFonts::readCoverage)
                        .get(codePoint))
                .findFirst();
    }

    /** Of a collection, opens the first font. */
    static Opened open(Path file) throws IOException {
        if (nameOf(file).endsWith(".ttc")) {
            TrueTypeCollection collection = new TrueTypeCollection(file.toFile());
            List<TrueTypeFont> fonts = new ArrayList<>();
            try {
                collection.processAllFonts(fonts::add);
                return new Opened(fonts.get(0), collection);
            } catch (IOException | RuntimeException e) {
                collection.close();
                throw e;
            }
        }
        TTFParser parser = nameOf(file).endsWith(".otf") ? new OTFParser() : new TTFParser();
        TrueTypeFont font = parser.parse(new RandomAccessReadBufferedFile(file));
        return new Opened(font, font);
    }

    private static BitSet readCoverage(Path file) {
        BitSet covered = new BitSet();
        try {
            Opened opened = open(file);
            try {
                Map<String, ?> tables = opened.font().getTableMap();
                if (tables.containsKey("CFF ") || (tables.containsKey("glyf") && !tables.containsKey("sbix"))) {
                    CmapLookup characters = opened.font().getUnicodeCmapLookup();
                    IntStream.range(0, CODE_POINTS)
                            .filter(code -> characters.getGlyphId(code) != 0)
                            .forEach(covered::set);
                }
            } finally {
                opened.source().close();
            }
            return covered;
        } catch (IOException | RuntimeException damaged) {
            return new BitSet();
        }
    }

    private static int rank(Path file) {
        String name = nameOf(file);
        for (int i = 0; i < PREFERRED.size(); i++) {
            if (name.startsWith(PREFERRED.get(i))) {
                return i;
            }
        }
        return PREFERRED.size() + (LAST_RESORT.stream().anyMatch(name::contains) ? 2 : name.contains("sans") ? 0 : 1);
    }

    private static List<Path> fontsIn(Path folder) {
        try (Stream<Path> all = Files.walk(folder, FOLDER_DEPTH, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(file -> nameOf(file).matches(".*\\.(ttf|ttc|otf)"))
                    .toList();
        } catch (IOException | UncheckedIOException absent) {
            return List.of();
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** NASION_FONTS, a list of folders like PATH, replaces the platform's. */
    private static List<Path> systemFolders() {
        String chosen = System.getenv("NASION_FONTS");
        if (chosen != null) {
            return Pattern.compile(java.io.File.pathSeparator)
                    .splitAsStream(chosen)
                    .map(Path::of)
                    .toList();
        }
        String home = System.getProperty("user.home");
        return List.of(
                Path.of("/usr/share/fonts"),
                Path.of("/usr/local/share/fonts"),
                Path.of(home, ".fonts"),
                Path.of(home, ".local", "share", "fonts"),
                Path.of("/System/Library/Fonts"),
                Path.of("/Library/Fonts"),
                Path.of(home, "Library", "Fonts"),
                Path.of(System.getenv().getOrDefault("WINDIR", "/Windows"), "Fonts"),
                Path.of(home, "AppData", "Local", "Microsoft", "Windows", "Fonts"));
    }
}
