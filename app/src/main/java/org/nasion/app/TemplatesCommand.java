package org.nasion.app;

import java.nio.file.Path;
import org.nasion.analysis.spike.Templates;
import org.nasion.review.WorkspaceFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "templates", description = "Checks and lists the spike waveform templates.")
final class TemplatesCommand extends Subcommand {
    @Option(names = "--copy", description = "First copies the bundled templates into the workspace, for editing.")
    boolean copy;

    @Override
    public Integer call() {
        Path workspace = WorkspaceFolder.locate();
        if (copy) {
            Templates.copyBundled(WorkspaceFolder.create(workspace)).forEach(file -> err().println("Wrote " + file));
        }
        out().print(Templates.read(workspace).toTable().toText());
        out().println("Your own *.wave files are read from " + Templates.folderIn(workspace));
        return 0;
    }
}
