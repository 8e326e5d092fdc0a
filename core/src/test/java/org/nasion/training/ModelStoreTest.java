package org.nasion.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelFiles;
import org.nasion.base.Json;
import org.nasion.base.ProblemException;

class ModelStoreTest {
    private static final AnalysisKind KIND = AnalysisKind.SPIKES;

    @TempDir
    Path folder;

    private final Model bundled = ModelFiles.bundled(KIND, Method.DEFAULT);

    @Test
    void aVersionIsUsedOnlyOnceActivatedAndCanBeRolledBack() {
        Model other = other();
        new ModelStore(folder).add(other);
        assertThat(new ModelStore(folder).active(KIND)).isEqualTo(bundled);
        new ModelStore(folder).activate(new ModelStore(folder).find(other.id()));
        assertThat(new ModelStore(folder).active(KIND)).isEqualTo(other);
        new ModelStore(folder).activate(bundled);
        assertThat(new ModelStore(folder).active(KIND)).isEqualTo(bundled);
        assertThat(new ModelStore(folder).versions(KIND, notice -> {})).containsExactly(bundled, other);
    }

    @Test
    void anExportedVersionArrivesWholeAndAnAlteredOneIsRefused() throws IOException {
        Path file = folder.resolve("model.json");
        ModelStore.export(other(), file);
        ModelStore elsewhere = new ModelStore(folder.resolve("elsewhere"));
        assertThat(elsewhere.importFrom(file).parameters()).isEqualTo(other().parameters());
        Files.writeString(file, Files.readString(file).replace(other().id(), "spikes-00000000"));
        assertThatThrownBy(() -> elsewhere.importFrom(file))
                .hasMessageContainingAll("model.json", "changed after it was made");
    }

    @Test
    void exportNeverReplacesAnotherKindOfFile() throws IOException {
        Path recording = Files.writeString(folder.resolve("night.edf"), "0 signal");
        assertThatThrownBy(() -> ModelStore.export(bundled, recording)).isInstanceOf(ProblemException.class);
        assertThat(recording).hasContent("0 signal");
    }

    @Test
    void aDamagedActiveVersionIsNamedAndCanBeLeft() throws IOException {
        ModelStore store = new ModelStore(folder);
        store.activate(other());
        Files.writeString(folder.resolve("models").resolve(other().id() + ".json"), "{\"form");
        assertThatThrownBy(() -> store.active(KIND))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining(other().id());
        store.activate(store.find(bundled.id()));
        assertThat(store.active(KIND)).isEqualTo(bundled);
    }

    /** The bundled parameters in another order: as usable, with another id. */
    private Model other() {
        List<String> names = new ArrayList<>();
        bundled.parameters().fieldNames().forEachRemaining(names::add);
        Collections.reverse(names);
        ObjectNode parameters = Json.MAPPER.createObjectNode();
        names.forEach(name -> parameters.set(name, bundled.parameters().get(name)));
        return Model.of(KIND, Method.DEFAULT, "reordered", bundled.card(), parameters);
    }
}
