package org.nasion.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
            .importPackages("org.nasion");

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
