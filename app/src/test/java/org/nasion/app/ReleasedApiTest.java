package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.nasion.base.Digests;
import org.nasion.testing.SharedData;

/** Guards both promises against the lists in {@code api}, so it needs no published artifact and no history. */
class ReleasedApiTest {
    private static final Path API = SharedData.projectRoot().resolve("api");
    private static final String DUTY = ": requires ";

    private static final Set<String> listed = new TreeSet<>();
    private static List<Class<?>> types;
    private static List<String> exported;

    @BeforeAll
    static void readTheListsAndTheClasses() throws IOException, URISyntaxException {
        types = PublicSurface.types();
        exported = Files.readAllLines(API.resolve("packages.txt"));
        String type = "";
        for (String line : linesOfAll(".members")) {
            if (line.startsWith(" ")) {
                listed.add(type + ": " + line.strip());
            } else {
                type = line;
            }
        }
    }

    private static List<String> linesOfAll(String extension) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(API)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(extension)).toList()) {
                lines.addAll(Files.readAllLines(file));
            }
        }
        assertThat(lines).as("the %s lists", extension).isNotEmpty();
        return lines;
    }

    private static Set<String> lines(Stream<Class<?>> chosen, Function<Class<?>, Set<String>> linesOf) {
        return new TreeSet<>(chosen.flatMap(
                        type -> linesOf.apply(type).stream().map(line -> type.getName() + ": " + line))
                .toList());
    }

    private static boolean isListed(Class<?> type) {
        return listed.contains(type.getName() + (type.isInterface() ? ": is an interface" : ": is a class"));
    }

    @Test
    void everyReleasedTypeAndMemberIsStillThere() {
        Set<String> present = lines(types.stream(), PublicSurface::promises);
        assertThat(listed.stream().filter(line -> !line.contains(DUTY) && !present.contains(line)))
                .as("released, and now gone")
                .isEmpty();
    }

    @Test
    void noReleasedTypeAsksMoreOfItsSubtypes() {
        Set<String> duties = lines(types.stream().filter(ReleasedApiTest::isListed), PublicSurface::duties);
        duties.removeAll(listed);
        assertThat(duties).as("new abstract methods; give them a default").isEmpty();
    }

    @Test
    void nothingJoinsTheApiByAccident() {
        Set<String> offered = lines(
                types.stream()
                        .filter(type -> exported.contains(type.getPackageName())
                                && !PublicSurface.isInternal(type)
                                && !isDeprecated(type)),
                PublicSurface::promises);
        offered.removeAll(listed);
        offered.removeIf(line -> line.matches(".*: (extends .*|is open to subtypes)"));
        assertThat(offered)
                .as("move these to an internal package, mark them @Internal, or list them in api/next.members")
                .isEmpty();
    }

    @Test
    void releasedTypesOutsideTheApiAreDeprecated() {
        assertThat(types.stream()
                        .filter(type ->
                                isListed(type) && !exported.contains(type.getPackageName()) && !isDeprecated(type)))
                .isEmpty();
    }

    private static boolean isDeprecated(Class<?> type) {
        return type != null && (type.isAnnotationPresent(Deprecated.class) || isDeprecated(type.getEnclosingClass()));
    }

    @Test
    void releasedSamplesAreUnaltered() throws IOException {
        List<String> released = linesOfAll(".sha256");
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(StoredFormatsTest.SAMPLES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path name = StoredFormatsTest.SAMPLES.relativize(file);
                if (Files.exists(API.resolve(name.getName(0) + ".sha256"))) {
                    found.add(HexFormat.of().formatHex(Digests.sha256().digest(Files.readAllBytes(file))) + "  "
                            + name.toString().replace('\\', '/'));
                }
            }
        }
        assertThat(found).containsExactlyInAnyOrderElementsOf(released);
    }
}
