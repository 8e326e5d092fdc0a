package org.nasion.ui.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.display.DisplayFilters;
import org.nasion.display.DisplaySettings;
import org.nasion.display.Montage;
import org.nasion.ui.Preferences;
import org.nasion.ui.feature.Tasks;

class DisplayMemoryTest {
    @TempDir
    Path folder;

    private DisplayMemory restart() {
        return new DisplayMemory(new Preferences(folder, Runnable::run), folder);
    }

    @Test
    void settingsOwnMontagesAndTheCalibrationComeBack() {
        Montage own = Montage.parse("측두엽 = 1", "F7-T7");
        DisplaySettings settings =
                new DisplaySettings(own, new DisplayFilters(0.3, 0, 60), 15, Map.of("ECG", 50.0), 20, 30, false);
        DisplayMemory memory = restart();
        memory.saveOwnMontages(List.of(own), Tasks.immediate(), () -> {});
        memory.remember(settings);
        memory.calibrate(5.25);
        assertThat(restart().settings()).isEqualTo(settings);
        assertThat(restart().pixelsPerMmProperty().get()).isEqualTo(5.25);
    }

    @Test
    void nonsenseInTheFileGivesTheClinicalDefaults() throws IOException {
        Files.writeString(
                folder.resolve("window.properties"),
                "display.lowHz=NaN\ndisplay.pageSeconds=0\ndisplay.microvoltsPerMm=7,5\ndisplay.montage=Gone\ndisplay.negativeUp=?");
        assertThat(restart().settings()).isEqualTo(DisplaySettings.CLINICAL);
    }

    @Test
    void filesOfANewerVersionAreLeftUntouched() throws IOException {
        Path preferences =
                Files.writeString(folder.resolve("window.properties"), "version=2\ndisplay.pageSeconds=20\n");
        Path montages = Files.writeString(folder.resolve("montages.txt"), "nasion montages 2\n");
        DisplayMemory memory = restart();
        assertThat(memory.settings()).isEqualTo(DisplaySettings.CLINICAL);
        memory.remember(DisplaySettings.CLINICAL);
        assertThatThrownBy(() -> memory.saveOwnMontages(List.of(), Tasks.immediate(), () -> {}))
                .hasMessageContaining("montages.txt");
        assertThat(preferences).hasContent("version=2\ndisplay.pageSeconds=20\n");
        assertThat(montages).hasContent("nasion montages 2\n");
    }
}
