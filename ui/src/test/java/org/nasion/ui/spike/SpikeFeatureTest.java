package org.nasion.ui.spike;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.ui.draw.ScalpMap;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.feature.Tasks;
import org.nasion.ui.window.WindowTestBase;

class SpikeFeatureTest extends WindowTestBase {
    @Test
    void aSelectedSpikeShowsItsCriteriaAndItsMap() {
        Recording recording = Simulation.on(SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, 20, 1), 1)
                .add(EventKind.SPIKE_AND_WAVE.recipe().at("F8").size(12, 12).inverted(0), 5)
                .recording();
        StudyContext study = open(recording, true);
        awaitAnalyses();
        interact(() -> study.marks()
                .goTo(study.marks().shown().stream()
                        .filter(mark -> mark.kind() == MarkKind.SPIKE)
                        .findFirst()
                        .orElseThrow()));

        await(() -> lookup(".spike-details").tryQuery().isPresent());
        List<String> texts = get(() -> lookup(".spike-details .label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList());
        assertThat(texts)
                .contains("Pointed", "Slow wave after it", "Field at neighbours")
                .anyMatch(text -> text.contains("negative at F8"));
        assertThat(texts)
                .filteredOn(text -> text.matches("[\\d.,]+.?(SD|×)|(\\d{1,2}% )?as large"))
                .hasSize(6);
        assertThat(get(() -> lookup(".spike-details")
                        .lookup((Node node) -> node instanceof ScalpMap)
                        .queryAll()))
                .hasSize(1);
    }

    @Test
    void aFaultyTemplateIsNamedAndNotApplied() throws IOException {
        TemplatesViewModel model = new TemplatesViewModel(workspaceFolder, Tasks.immediate());
        AtomicInteger applied = new AtomicInteger();
        model.copyBundled();
        model.check(applied::incrementAndGet);
        assertThat(model.statusProperty().get()).contains("polyspike");

        Files.writeString(model.folder().resolve("ours.wave"), "Waveform-Nam : ours");
        model.check(applied::incrementAndGet);
        assertThat(model.statusProperty().get()).contains("ours.wave, line 1");
        assertThat(applied).hasValue(1);
    }
}
