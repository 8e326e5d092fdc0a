package org.nasion.app;

import java.io.PrintWriter;
import org.nasion.analysis.Model;
import org.nasion.training.ModelStore;
import picocli.CommandLine.Option;

/** What becomes of a model that a command has just made. */
final class NewVersion {
    @Option(names = "--activate", description = "Use the new version from now on.")
    boolean activate;

    void keep(ModelStore store, Model model, PrintWriter out) {
        store.add(model);
        if (activate) {
            store.activate(model);
        }
        out.println(
                activate
                        ? "Saved and activated " + model.id()
                        : "Saved " + model.id() + "\nTo use it: nasion models activate " + model.id());
    }
}
