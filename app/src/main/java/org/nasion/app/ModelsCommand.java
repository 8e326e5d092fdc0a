package org.nasion.app;

import picocli.CommandLine.Command;

@Command(
        name = "models",
        description = "Lists the model versions, or switches between them.",
        subcommands = RebuildModelsCommand.class)
final class ModelsCommand extends Subcommand {
    @Override
    public Integer call() {
        return 0;
    }
}
