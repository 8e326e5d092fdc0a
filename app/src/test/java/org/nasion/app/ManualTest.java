package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nasion.testing.SharedData;
import picocli.CommandLine;

/** Keeps the manual's links, pictures, menu commands and options true. */
class ManualTest {
    private static final Path ROOT = SharedData.projectRoot();
    private static final Path DOCS = ROOT.resolve("docs");
    private static final List<Path> PAGES = Stream.concat(
                    Stream.of("README.md", "installer/README.md", "test-data/README.md")
                            .map(ROOT::resolve),
                    filesIn(DOCS, ".md").stream())
            .toList();

    @Test
    void everyLinkLeadsToAFileAndToItsHeading() {
        List<String> broken = new ArrayList<>();
        for (Path page : PAGES) {
            for (String link : links(page)) {
                Path target = target(page, link);
                String anchor = link.replaceFirst("^[^#]*#?", "");
                if (!Files.exists(target)
                        || !(anchor.isEmpty() || anchors(target).contains(anchor))) {
                    broken.add(ROOT.relativize(page) + ": " + link);
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void everyPageAndPictureIsLinkedFromAnotherPage() {
        Set<Path> linked = PAGES.stream()
                .flatMap(page ->
                        links(page).stream().map(link -> target(page, link)).filter(target -> !target.equals(page)))
                .collect(Collectors.toSet());
        assertThat(filesIn(DOCS, ".md")).isNotEmpty().isSubsetOf(linked);
        assertThat(filesIn(DOCS, ".png")).isNotEmpty().isSubsetOf(linked);
    }

    @Test
    void everyMenuCommandIsOneOfTheWindows() {
        Set<String> texts = filesIn(ROOT.resolve("resources/src/main/resources"), ".properties").stream()
                .flatMap(file -> found("(?m)^[\\w.]+=(.*?)…?$", read(file)).stream())
                .collect(Collectors.toSet());
        assertThat(PAGES.stream()
                        .flatMap(page -> found("\\*\\*(\\w+ > [^*]+)\\*\\*", read(page)).stream())
                        .flatMap(path -> Stream.of(path.split("\\s+>\\s+"))))
                .isNotEmpty()
                .isSubsetOf(texts);
    }

    @Test
    void everyOptionInTheReferenceIsOneOfTheCommands() {
        assertThat(filesIn(DOCS.resolve("reference"), ".md").stream()
                        .flatMap(page -> read(page).lines())
                        .filter(line -> !line.toLowerCase(Locale.ROOT).contains("sbatch"))
                        .flatMap(line -> found("[ `](--[a-z][a-z-]+)", line).stream()))
                .isNotEmpty()
                .isSubsetOf(options(NasionCommand.commandLine()).toList());
    }

    private static Stream<String> options(CommandLine command) {
        return Stream.concat(
                command.getCommandSpec().optionsMap().keySet().stream(),
                command.getSubcommands().values().stream().flatMap(ManualTest::options));
    }

    private static List<String> links(Path page) {
        return found("]\\((?!https?:)([^)\\s]+)\\)", prose(page));
    }

    private static Path target(Path page, String link) {
        return link.startsWith("#")
                ? page
                : page.resolveSibling(link.replaceFirst("#.*", "")).normalize();
    }

    /** As GitHub makes them from the headings. */
    private static List<String> anchors(Path page) {
        return found("(?m)^#+ (.*)", prose(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("]\\(.*?\\)|[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) {
        return read(page).replaceAll("(?s)```.*?```", "");
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<Path> filesIn(Path folder, String ending) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
