package org.nasion.department;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.nasion.base.Digests;
import org.nasion.base.ProblemException;
import org.nasion.review.Documents;
import org.nasion.review.Workspace;

/**
 * Keeps a workspace in step with a department folder. It writes only into its own subfolder, a whole file at a time, and
 * merges every file that it has not seen. A merge can be repeated, so a step that is cut short is simply done again.
 */
public final class HandOver {
    private static final String FOLDER = "department/1/folder";
    private static final String STATION = "department/1/station";

    /** A day's results are 25 MB, and those of a growing file change every few seconds. */
    private static final Duration RESULTS_PAUSE = Duration.ofMinutes(5);

    /** What one round did. Whatever failed is tried again in the next. */
    public record Round(int taken, int sent, List<String> problems) {}

    private final Workspace workspace;
    private final Documents documents;

    private final Map<Share.Entry, Exchange.Refusal> refused = new HashMap<>();

    public HandOver(Workspace workspace) {
        this.workspace = workspace;
        documents = workspace.documents();
    }

    public Optional<Path> folder() {
        return documents.read(FOLDER).map(Path::of);
    }

    /** From now on every review in the workspace is shared through this folder, which must exist. */
    public void join(Path folder) {
        Path root = folder.toAbsolutePath().normalize();
        if (root.startsWith(workspace.folder())) {
            throw new ProblemException(
                    folder, "this is the workspace itself. Choose a folder that the other computers reach");
        }
        new Share(root).create();
        documents.change(STATION, id -> id.isEmpty() ? UUID.randomUUID().toString() : id);
        documents.write(FOLDER, root.toString());
    }

    /** Stops sharing. What has been merged stays, and so do the files in the folder. */
    public void leave() {
        documents.delete(FOLDER);
    }

    /** Takes the others' new work and sends this workspace's. Without a department folder it does nothing. */
    public Round exchange() {
        return exchange(Duration.ZERO);
    }

    /** For a round that is repeated every few seconds: results that were just sent wait a while. */
    public Round exchangeLightly() {
        return exchange(RESULTS_PAUSE);
    }

    private synchronized Round exchange(Duration resultsPause) {
        Share share = folder().map(Share::new).orElse(null);
        if (share == null) {
            return new Round(0, 0, List.of());
        }
        if (!share.isThere()) {
            return new Round(
                    0,
                    0,
                    List.of(
                            "The department folder " + share.root()
                                    + " cannot be reached. Your work is safe here, and is handed over when the folder is back."));
        }
        // With the folder and the user, so that a copied workspace becomes a workstation of its own.
        String station = Digests.hex(
                documents.read(STATION).orElse("") + workspace.folder() + System.getProperty("user.name"), 12);
        return new Exchange(workspace, share, station, refused).run(resultsPause);
    }
}
