package org.nasion.worklist;

import com.fasterxml.jackson.databind.DeserializationFeature;
import java.io.IOException;
import java.nio.file.Path;
import org.nasion.base.Json;
import org.nasion.review.Workspace;
import org.nasion.review.storage.CatalogueRow;

/** What another computer needs to list a study whose file it cannot reach. */
public record Remote(FileFacts file, long durationMicros, long recordedMicros) {
    /** One line of JSON; empty when nothing is known of the file. */
    public static String describe(Workspace workspace, String recording) {
        return workspace
                .catalogue()
                .listed(recording)
                .map(entry -> {
                    Card card = Card.parse(workspace
                            .documents()
                            .read(Worklist.CARD + recording)
                            .orElse(""));
                    Card now = card.renewed(workspace, entry, card.stamp());
                    workspace.documents().write(Worklist.CARD + recording, now.toText());
                    return Json.MAPPER
                            .valueToTree(new Remote(now.file(), entry.durationMicros(), entry.recordedMicros()))
                            .toString();
                })
                .orElse("");
    }

    /** Lists the study under the other computer's path, until the recording is opened here. */
    public static void list(Workspace workspace, String recording, Path theirPath, String description) {
        try {
            Remote remote = Json.MAPPER
                    .reader()
                    .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(description, Remote.class);
            workspace.atOnce(() -> {
                workspace
                        .documents()
                        .write(
                                Worklist.CARD + recording,
                                new Card("", remote.file, Counts.NONE, Screening.NONE, false).toText());
                workspace
                        .catalogue()
                        .enter(new CatalogueRow(
                                recording,
                                theirPath,
                                System.currentTimeMillis(),
                                remote.durationMicros,
                                remote.recordedMicros));
            });
        } catch (IOException halfCopied) {
            // The review is safe, and shows when the recording is opened or the description next arrives.
        }
    }
}
