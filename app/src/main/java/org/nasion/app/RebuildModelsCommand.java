package org.nasion.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelFiles;
import org.nasion.base.AtomicFile;
import org.nasion.base.ProblemException;
import org.nasion.training.Learners;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "rebuild",
        description =
                "For developers: trains the bundled models anew from the public recordings and prints their figures.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class RebuildModelsCommand extends Subcommand {
    @Option(names = "--data", required = true, paramLabel = "DIR", description = "The folder of public recordings.")
    Path data;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "ANALYSIS",
            converter = AnalysisName.class,
            description = AnalysisName.CHOICES)
    List<AnalysisKind> only = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            defaultValue = "resources/src/main/resources/org/nasion/models",
            description = "Where the models go (default: ${DEFAULT-VALUE}).")
    Path folder;

    @Override
    public Integer call() {
        if (!Files.isDirectory(data)) {
            throw new ProblemException(data, "no such folder");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new ProblemException(folder, e);
        }
        for (AnalysisKind kind : AnalysisKind.values()) {
            if (only.isEmpty() ? AnalysisKind.DETECTORS.contains(kind) : only.contains(kind)) {
                for (Model model : Learners.of(kind)
                        .buildBundled(data, table -> out().println(table.toText()), progress(kind.word()))) {
                    Path file = folder.resolve(ModelFiles.bundledName(kind, model.method()));
                    AtomicFile.writeText(file, ModelFiles.toJson(model));
                    err().println("Wrote " + model.id() + " to " + file);
                }
            }
        }
        return 0;
    }
}
