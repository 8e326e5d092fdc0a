package org.nasion.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.ProblemException;

class MontagesTest {
    @TempDir
    Path folder;

    @Test
    void rowsAreReadInOldNamesAnyCaseAndAnyDash() {
        assertThat(Montage.parse("Mine", "\uFEFFfp1 \u2013 f7;T3-t5\r\n\r\n o1-AVG\u00A0cz-lap")
                        .chainsText())
                .isEqualTo("Fp1-F7, T7-P7\nO1-Avg, Cz-Lap");
    }

    @Test
    void aWrongRowIsNamed() {
        assertThatThrownBy(() -> Montage.parse("Mine", "Fp1-F7, F7-Q9"))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("Q9");
        assertThatThrownBy(() -> Montage.parse("Mine", "T3-T7")).hasMessageContaining("from itself");
        assertThatThrownBy(() -> Montage.parse("Mine", " \n")).hasMessageContaining("no rows");
    }

    @Test
    void savedMontagesComeBackAlsoFromAnotherEditor() throws IOException {
        Path file = folder.resolve("montages.txt");
        List<Montage> own = List.of(Montage.parse("측두엽 [1]", "F7-T7, T7-P7\nF8-T8"), Montage.parse("B", "Cz-Avg"));
        Montages.write(file, own);
        assertThat(Montages.read(file)).isEqualTo(own);
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(Montages.read(file)).isEqualTo(own);
    }

    @Test
    void aFileOfANewerVersionIsRefusedByName() throws IOException {
        Path file = Files.writeString(folder.resolve("montages.txt"), "nasion montages 2\n");
        assertThatThrownBy(() -> Montages.read(file))
                .hasMessageContaining("montages.txt")
                .hasMessageContaining("newer");
    }
}
