package org.nasion.app;

import java.io.PrintWriter;
import org.nasion.review.Workspace;

/** Opens the user's workspace for a command. */
final class Workspaces {
    private Workspaces() {}

    /** Tells standard error of any repair. */
    static Workspace open(PrintWriter err) {
        Workspace workspace = Workspace.open();
        workspace.notices().forEach(err::println);
        return workspace;
    }
}
