package org.nasion.review.file;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nasion.analysis.AnalysisKind;
import org.nasion.base.Json;
import org.nasion.base.ProblemException;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.review.results.CurrentRun;
import org.nasion.review.results.ResultTables;
import org.nasion.review.results.ShownResults;
import org.nasion.review.signal.SampleSignature;
import org.nasion.review.signal.SignalIndex;
import org.nasion.review.storage.DocumentTable;

/** All of a review file but the actions and the analysis results themselves. */
public record ReviewContent(
        String recording, Map<Finding, Evidence> measured, List<DocumentTable.Document> documents, List<Run> runs) {

    private static final String FORMAT = "nasion-review";

    /** In version 2 an action may come in parts, and a block tells how far into the recording it saw. */
    private static final int VERSION = 2;

    /** The finish context is empty for a run that is not finished. */
    public record Run(CurrentRun current, Optional<String> finishContext) {
        String entryName() {
            return "results/" + current.key();
        }
    }

    public static ReviewContent of(ShownResults shown, ResultTables results, DocumentTable documents) {
        return new ReviewContent(
                shown.recording(),
                shown.measurements(),
                documents.all(),
                shown.currentRuns().stream()
                        .map(run -> new Run(run, results.finishContext(run.key())))
                        .toList());
    }

    public Optional<String> document(String name) {
        return documents.stream()
                .filter(document -> document.name().equals(name))
                .map(DocumentTable.Document::text)
                .findFirst();
    }

    /** Empty in a file of version 1, and for a recording that was never at hand. */
    public Optional<SampleSignature> signature() {
        return document(SignalIndex.SIGNATURE).flatMap(SampleSignature::parse);
    }

    ObjectNode toJson() {
        ObjectNode root = Json.MAPPER
                .createObjectNode()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("recording", recording);

        ArrayNode measurements = root.putArray("measurements");
        measured.forEach((finding, evidence) ->
                FindingJson.write(finding, FindingJson.write(evidence, measurements.addObject())));
        ArrayNode texts = root.putArray("documents");
        documents.forEach(document -> texts.addObject()
                .put("name", document.name())
                .put("text", document.text())
                .put("sealed", document.sealed())
                .put("savedMillis", document.savedMillis()));
        ArrayNode analyses = root.putArray("runs");
        runs.forEach(run -> analyses.addObject()
                .put("analysis", run.current().kind().word())
                .put("key", run.current().key())
                .put("version", run.current().version())
                .put("listed", run.current().listed())
                .put("obstacle", run.current().obstacle())
                .put("finishContext", run.finishContext().orElse(null)));
        return root;
    }

    /** For the fields that come first, so that a later release's actions are never tried. */
    static void checkVersion(JsonNode root, Path file) {
        if (!root.path("format").asText().equals(FORMAT)) {
            throw new ProblemException(file, "this is not a Nasion review file");
        }
        if (root.path("version").asInt() > VERSION) {
            throw new ProblemException(file, "this review file comes from a newer version of Nasion");
        }
    }

    static ReviewContent parse(JsonNode root) {
        return new ReviewContent(
                root.required("recording").asText(),
                root.required("measurements")
                        .valueStream()
                        .collect(Collectors.toMap(FindingJson::finding, FindingJson::evidence, (one, same) -> one)),
                root.required("documents")
                        .valueStream()
                        .map(ReviewContent::parseDocument)
                        .toList(),
                root.required("runs").valueStream().map(ReviewContent::run).toList());
    }

    private static DocumentTable.Document parseDocument(JsonNode node) {
        return new DocumentTable.Document(
                node.required("name").asText(),
                node.required("text").asText(),
                node.path("sealed").asBoolean(),
                node.path("savedMillis").asLong());
    }

    private static Run run(JsonNode node) {
        return new Run(
                new CurrentRun(
                        AnalysisKind.valueOf(node.required("analysis").asText().toUpperCase(Locale.ROOT)),
                        node.required("key").asText(),
                        node.required("version").asText(),
                        node.path("listed").asBoolean(),
                        node.path("obstacle").asText()),
                Optional.ofNullable(node.path("finishContext").textValue()));
    }
}
