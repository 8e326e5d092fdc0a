package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlatformTest {
    @Test
    void onlyAWindowsConsoleGetsItsOwnCodePage() {
        assertThat(Platform.charset("Windows 11", "cp850").name()).isEqualTo("IBM850");
        assertThat(Platform.charset("Windows 11", null)).isEqualTo(StandardCharsets.UTF_8);
        assertThat(Platform.charset("Linux", "ANSI_X3.4-1968")).isEqualTo(StandardCharsets.UTF_8);
    }

    @Test
    void aNameThatTheLocaleLostIsExplained() {
        assertThat(Platform.undecodable(new String[] {"info", "M\uFFFD\uFFFDller.edf"}, "ANSI_X3.4-1968"))
                .hasValueSatisfying(
                        problem -> assertThat(problem).hasMessageContainingAll("ller.edf", "LC_ALL=C.UTF-8"));
        assertThat(Platform.undecodable(new String[] {"info", "Müller.edf"}, "Cp1252"))
                .isEmpty();
    }

    @Test
    void aPackageStartsAgainWithTheUsersOptionsButOnlyOnce() {
        String[] arguments = {"info", "a.edf"};
        ProcessBuilder again = Platform.restart("nasion-cli.exe", arguments, Map.of("NASION_JAVA_OPTIONS", "-Xmx4g"))
                .orElseThrow();

        assertThat(again.command()).containsExactly("nasion-cli.exe", "info", "a.edf");
        assertThat(again.environment()).containsEntry("_JAVA_OPTIONS", "-Xmx4g");
        assertThat(Platform.restart(
                        "nasion-cli.exe",
                        arguments,
                        Map.of("NASION_JAVA_OPTIONS", "-Xmx4g", "_JAVA_OPTIONS", "-Xmx4g")))
                .isEmpty();
        assertThat(Platform.restart(null, arguments, Map.of("NASION_JAVA_OPTIONS", "-Xmx4g")))
                .isEmpty();
    }
}
