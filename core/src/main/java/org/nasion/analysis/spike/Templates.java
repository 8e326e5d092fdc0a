package org.nasion.analysis.spike;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.spike.paper.SegmentLimits;
import org.nasion.analysis.spike.paper.TemplateParser;
import org.nasion.analysis.spike.paper.WaveTemplate;
import org.nasion.base.Digests;
import org.nasion.base.Internal;
import org.nasion.base.Json;
import org.nasion.base.ProblemException;
import org.nasion.format.source.TextDecoder;
import org.nasion.training.Table;

/** The waveform templates in force: the bundled ones, and the user's own from the workspace's {@code templates} folder. */
@Deprecated
public final class Templates {
    private static final List<String> BUNDLED =
            List.of("spike.wave", "sharp-wave.wave", "spike-and-wave.wave", "polyspike.wave");
    private static final String PUBLISHED = "published.wave";
    private static final int MOST_BYTES = 1 << 20;

    private final List<WaveTemplate> waves;

    Templates(List<WaveTemplate> waves) {
        this.waves = List.copyOf(waves);
    }

    public static Path folderIn(Path workspaceFolder) {
        return workspaceFolder.resolve("templates");
    }

    /**
     * Reads them. A user's file takes the place of the bundled one of the same name.
     *
     * @param workspaceFolder null for the bundled ones alone
     * @throws ProblemException naming the file and the line of a fault
     */
    public static Templates read(@Nullable Path workspaceFolder) {
        Map<String, List<WaveTemplate>> byFile = new LinkedHashMap<>();
        BUNDLED.forEach(name -> byFile.put(name, TemplateParser.parse(bundledText(name), name)));
        if (workspaceFolder != null) {
            for (Path file : filesIn(folderIn(workspaceFolder))) {
                byFile.put(nameOf(file), TemplateParser.parse(textOf(file), file.toString()));
            }
        }
        return new Templates(byFile.values().stream().flatMap(List::stream).toList());
    }

    /** Puts the bundled templates in the workspace for editing, and returns the files written. None is overwritten. */
    public static List<Path> copyBundled(Path workspaceFolder) {
        Path folder = folderIn(workspaceFolder);
        List<String> present = filesIn(folder).stream().map(Templates::nameOf).toList();
        List<Path> written = new ArrayList<>();
        try {

            Files.createDirectories(folder);
            for (String name : BUNDLED) {
                if (!present.contains(name)) {
                    written.add(
                            Files.writeString(folder.resolve(name), bundledText(name), StandardOpenOption.CREATE_NEW));
                }
            }
        } catch (IOException e) {
            throw new ProblemException(folder, e);
        }
        return written;
    }

    /** One row for each wave model. */
    public Table toTable() {
        return new Table(
                "Waveform templates, version " + version(),
                List.of("Waveform", "Segments", "Duration (ms)"),
                waves.stream()
                        .map(wave -> List.of(
                                wave.waveform(),
                                wave.segments().stream()
                                        .map(SegmentLimits::name)
                                        .collect(Collectors.joining(" ")),
                                Table.number(wave.leastMillis(), 0) + "-" + Table.number(wave.mostMillis(), 0)))
                        .toList(),
                List.of());
    }

    @Internal
    public List<WaveTemplate> waves() {
        return waves;
    }

    /**
     * Those of the published method: the paper's one template, and any that the user has added or changed. A user's own
     * {@code spike} takes the paper's place.
     */
    @Internal
    public Templates forPublished() {
        List<WaveTemplate> own = new ArrayList<>(waves);
        own.removeAll(read(null).waves);
        if (own.stream().noneMatch(wave -> wave.waveform().equals("spike"))) {
            own.addAll(0, TemplateParser.parse(bundledText(PUBLISHED), PUBLISHED));
        }
        return new Templates(own);
    }

    /** A hash of the settings, which comments and layout do not change. */
    @Internal
    public String version() {
        return Digests.hex(Json.MAPPER.valueToTree(waves).toString(), 8);
    }

    private static String nameOf(Path file) {
        return file.getFileName().toString().toLowerCase(Locale.ROOT);
    }

    private static List<Path> filesIn(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            nameOf(file).endsWith(".wave") && !nameOf(file).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new ProblemException(folder, e);
        }
    }

    private static String textOf(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new ProblemException(file, "this is too large to be a waveform template");
            }
            return new TextDecoder(null).document(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new ProblemException(file, e);
        }
    }

    private static String bundledText(String name) {
        try (InputStream in = Templates.class.getResourceAsStream("/org/nasion/templates/" + name)) {
            if (in == null) {
                throw new ProblemException("The bundled template " + name + " is missing from this installation");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new ProblemException(Path.of(name), e);
        }
    }
}
