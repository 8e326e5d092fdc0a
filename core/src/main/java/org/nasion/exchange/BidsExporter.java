package org.nasion.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.nasion.base.AtomicFile;
import org.nasion.base.Json;
import org.nasion.base.Progress;
import org.nasion.mark.Mark;
import org.nasion.review.AnalysisState;
import org.nasion.study.Study;

/** A BIDS {@code events.tsv} and the JSON sidecar that describes its columns. */
final class BidsExporter implements Exporter {
    private static final String TEMPLATE = "events-sidecar.json";
    private static final String OWN_MARK = "Nasion";

    @Override
    public List<String> write(Study study, Path target, Deidentification deidentification, Progress progress) {
        List<String> notices = new ArrayList<>();
        List<Mark> marks = EventsTable.marksOf(study, notices).stream()
                .map(deidentification::mark)
                .toList();
        notices.addAll(write(study, marks, target, true));
        return notices;
    }

    static List<String> write(Study study, List<Mark> marks, Path target, boolean withHed) {
        Path sidecar = target.resolveSibling(FileNames.stem(target) + ".json");
        List<String> notices =
                new ArrayList<>(EventsTable.writeTsv(marks, study.recording().info(), target));
        if (Files.exists(sidecar) && !isOurs(sidecar)) {
            notices.add(
                    sidecar + " was not written by Nasion and is left as it is, so it may not describe the new table.");
        } else {
            AtomicFile.writeText(sidecar, sidecar(study, marks, withHed).toPrettyString() + "\n");
        }
        return notices;
    }

    private static boolean isOurs(Path sidecar) {
        try {
            return Json.MAPPER
                    .readTree(sidecar.toFile())
                    .at("/model/GeneratedBy")
                    .asText()
                    .equals(OWN_MARK);
        } catch (IOException e) {
            return false;
        }
    }

    private static JsonNode sidecar(Study study, List<Mark> marks, boolean withHed) {
        try (InputStream in = Objects.requireNonNull(BidsExporter.class.getResourceAsStream(TEMPLATE))) {
            JsonNode root = Json.MAPPER.readTree(in);
            ObjectNode model = root.withObjectProperty("model")
                    .put("GeneratedBy", OWN_MARK)
                    .put("FormatVersion", 1)
                    .put("SimulatedSignal", study.recording().info().simulated());
            for (AnalysisState state : study.review().results().states()) {
                if (state.kind().makesMarks()) {
                    model.withObjectProperty("Analyses")
                            .putObject(state.kind().word())
                            .put("Version", state.version())
                            .put("Finished", state.finished());
                }
            }
            if (withHed) {
                HedTags.addTo((ObjectNode) root, marks);
            }
            return root;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
