package org.nasion.ui.spike;

import java.nio.file.Path;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.nasion.analysis.spike.Templates;
import org.nasion.ui.feature.Tasks;

/** The state of the workspace's waveform templates, in words. */
final class TemplatesViewModel {
    private final Path workspaceFolder;
    private final Tasks tasks;
    private final StringProperty status = new SimpleStringProperty("");

    TemplatesViewModel(Path workspaceFolder, Tasks tasks) {
        this.workspaceFolder = workspaceFolder;
        this.tasks = tasks;
    }

    Path folder() {
        return Templates.folderIn(workspaceFolder);
    }

    /** The waveforms in force, or the file and line of a fault. */
    StringProperty statusProperty() {
        return status;
    }

    /** Reads the templates, and goes on only if they are sound. */
    void check(Runnable then) {
        tasks.run(
                () -> Templates.read(workspaceFolder).toTable().rows().stream()
                        .map(row -> row.get(0))
                        .distinct()
                        .toList(),
                names -> {
                    status.set(SpikeFeature.TEXT.get("templates.sound", String.join(", ", names)));
                    then.run();
                },
                failure -> status.set(Tasks.inWords(failure)));
    }

    void copyBundled() {
        tasks.run(
                () -> Templates.copyBundled(workspaceFolder),
                files -> status.set(SpikeFeature.TEXT.get("templates.copied", files.size())),
                failure -> status.set(Tasks.inWords(failure)));
    }
}
