package org.nasion.app;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Model;
import org.nasion.training.ModelStore;
import picocli.CommandLine.Option;

/** What becomes of a model that a command has just made. */
final class NewVersion {
    @Option(names = "--activate", description = "Use the new version from now on.")
    boolean activate;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "A name for the new version, which then serves in place of its id.")
    @Nullable
    String name;

    /** Before long work, so that it is not lost to a name that is taken. */
    void check(ModelStore store) {
        if (name != null) {
            store.checkName(name, "");
        }
    }

    void keep(ModelStore store, Model model, PrintWriter out) {
        store.add(model);
        if (name != null) {
            store.rename(model, name);
        }
        if (activate) {
            store.activate(model);
        }
        out.println(
                activate
                        ? "Saved and activated " + model.id()
                        : "Saved " + model.id() + "\nTo use it: nasion models activate " + model.id());
    }
}
