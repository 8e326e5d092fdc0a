package org.nasion.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.review.WorkspaceFolder;
import org.nasion.training.ModelStore;
import org.nasion.training.Table;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "models",
        description = "Lists the model versions, or switches between them.",
        subcommands = RebuildModelsCommand.class)
final class ModelsCommand extends Subcommand {
    @Override
    public Integer call() {
        ModelStore store = store();
        List<List<String>> rows = new ArrayList<>();
        for (AnalysisKind kind : AnalysisKind.DETECTORS) {
            String active = store.activeId(kind);
            for (Model model : store.versions(kind, err()::println)) {
                rows.add(List.of(
                        kind.word(),
                        model.id(),
                        model.id().equals(active) ? "active" : "-",
                        model.origin(),
                        model.card().title()));
            }
        }
        out().print(new Table("Model versions", List.of("analysis", "id", "state", "origin", "name"), rows, List.of())
                .toText());
        out().flush();
        return 0;
    }

    @Command(name = "activate", description = "Uses this version from now on. An older one rolls back.")
    void activate(@Parameters(paramLabel = "ID") String id) {
        Model model = store().find(id);
        store().activate(model);
        out().println("Activated " + model.id());
    }

    @Command(name = "name", description = "Names a version. The name then serves in place of its id.")
    void name(@Parameters(paramLabel = "ID") String id, @Parameters(paramLabel = "NAME") String name) {
        Model named = store().rename(store().find(id), name);
        out().println(named.id() + " is now named " + named.card().title());
    }

    @Command(name = "show", description = "Prints a version's card.")
    void show(@Parameters(paramLabel = "ID") String id) {
        Model model = store().find(id);
        ModelCard card = model.card();
        out().println(String.join(
                "\n\n",
                card.title() + " (" + model.id() + ", " + model.origin() + ")",
                "Data: " + card.data(),
                "Population: " + card.population(),
                "Validation: " + card.validation(),
                "Limits: " + card.limits()));
    }

    @Command(name = "export", description = "Writes a version to a file, for another computer.")
    void export(
            @Parameters(paramLabel = "ID") String id,
            @Option(names = "--out", required = true, paramLabel = "FILE.json") Path file) {
        ModelStore.export(store().find(id), file);
        err().println("Wrote " + file);
    }

    @Command(name = "import", description = "Adds the version in an exported file.")
    void importFile(@Parameters(paramLabel = "FILE.json") Path file, @CommandLine.Mixin NewVersion version) {
        version.check(store());
        version.keep(store(), store().importFrom(file), out());
    }

    private static ModelStore store() {
        return new ModelStore(WorkspaceFolder.locate());
    }
}
