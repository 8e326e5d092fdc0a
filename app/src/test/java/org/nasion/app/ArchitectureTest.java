package org.nasion.app;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nasion.testing.SharedData;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
            .importPackages("org.nasion");

    /** An analysis's deprecated types must stay where the release had them, and only pass calls on to its parts. */
    private static final DescribedPredicate<JavaClass> RELEASED_FACE = DescribedPredicate.describe(
            "a deprecated type of an analysis's public face",
            type -> type.getPackageName().matches("org\\.nasion\\.analysis\\.\\w+") && isDeprecated(type));

    private static boolean isDeprecated(JavaClass type) {
        return type.isAnnotatedWith(Deprecated.class)
                || type.getEnclosingClass()
                        .filter(ArchitectureTest::isDeprecated)
                        .isPresent();
    }

    @Test
    void theCoreKnowsNeitherWindowNorCommandLine() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.nasion.ui..", "org.nasion.app..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "picocli..", "org.nasion.ui..", "org.nasion.app..")
                .check(PRODUCT);
    }

    @Test
    void learningKnowsNothingOfEeg() {
        mayUseOnly("learning");
    }

    @Test
    void recordingsSignalsAndMarksKnowNothingAboveThem() {
        mayUseOnly("recording");
        mayUseOnly("signal", "recording");
        mayUseOnly("mark", "recording");
        mayUseOnly("format", "recording", "mark", "signal", "learning.stats");
    }

    @Test
    void analysesNeverSeeTheWorkspace() {
        noClasses()
                .that()
                .resideInAPackage("org.nasion.analysis..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.nasion.review..", "org.nasion.study..", "org.nasion.report..")
                .check(PRODUCT);
    }

    @Test
    void detectionNeedsNeitherTrainingNorTheSimulator() {
        noClasses()
                .that(resideInAPackage("org.nasion.analysis..")
                        .and(not(resideInAPackage("..train..")))
                        .and(not(RELEASED_FACE)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.nasion.analysis..train..", "org.nasion.training..", "org.nasion.simulation..")
                .check(PRODUCT);
    }

    @Test
    void aPublishedMethodCanBeReadWithoutTheDefault() {
        noClasses()
                .that()
                .resideInAPackage("org.nasion.analysis.*.paper..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.nasion.analysis.*.detect..")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.nasion.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(RELEASED_FACE, DescribedPredicate.alwaysTrue())
                .check(PRODUCT);
    }

    @Test
    void everyPackageStatesItsJob() throws IOException {
        for (String module : List.of("core", "ui", "app")) {
            try (Stream<Path> files = Files.walk(SharedData.projectRoot().resolve(module + "/src/main/java"))) {
                assertThat(files.filter(Files::isRegularFile)
                                .map(file -> file.resolveSibling("package-info.java"))
                                .distinct())
                        .allSatisfy(info ->
                                assertThat(info).content().startsWith("/**").contains("@NullMarked"));
            }
        }
    }

    @Test
    void onlyTheWorkspaceSpeaksSql() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.nasion.review..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.sqlite..")
                .check(PRODUCT);
    }

    @Test
    void viewModelsKnowNoView() {
        noClasses()
                .that()
                .haveSimpleNameEndingWith("ViewModel")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(PRODUCT);
    }

    @Test
    void nothingUsesTheNetworkOrJavaSerialization() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.net\\.(http\\..*|.*Socket.*|.*Connection|InetAddress)|java\\.io\\.Object(In|Out)putStream")
                .check(PRODUCT);
    }

    private static void mayUseOnly(String layer, String... below) {
        String[] allowed = Stream.concat(Stream.of(layer, "base"), Stream.of(below))
                .map(name -> "org.nasion." + name + "..")
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("org.nasion." + layer + "..")
                .should()
                .onlyDependOnClassesThat(resideOutsideOfPackage("org.nasion..").or(resideInAnyPackage(allowed)))
                .check(PRODUCT);
    }
}
