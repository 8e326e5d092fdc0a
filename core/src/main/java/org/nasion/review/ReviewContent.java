package org.nasion.review;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.nasion.analysis.AnalysisKind;
import org.nasion.base.Json;
import org.nasion.base.ProblemException;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;

/** All of a review file but the analysis results themselves. */
record ReviewContent(
        String recording,
        List<Action> actions,
        Map<Finding, Evidence> measured,
        List<Documents.Document> documents,
        List<Run> runs) {
    private static final String FORMAT = "nasion-review";
    private static final int VERSION = 1;

    /** The finish context is empty for a run that is not finished. */
    record Run(CurrentRun current, Optional<String> finishContext) {
        String entryName() {
            return "results/" + current.key();
        }
    }

    static ReviewContent of(Review review) {
        return new ReviewContent(
                review.fingerprint(),
                review.tables().actions().stream().sorted(Action.ORDER).toList(),
                review.tables().measurementsAfter(0).value(),
                review.documents().all(),
                review.tables().currentRuns().stream()
                        .map(run -> new Run(run, review.resultTables().finishContext(run.key())))
                        .toList());
    }

    ReviewContent deidentified(UnaryOperator<String> names, UnaryOperator<String> texts) {
        List<Action> plain = new ArrayList<>();
        for (Action action : actions) {
            plain.add(new Action(
                    action.id(),
                    plain.size() + 1L,
                    Instant.EPOCH,
                    new Reviewer(
                            names.apply(action.reviewer().name()),
                            action.reviewer().role()),
                    action.type(),
                    action.target(),
                    action.decisions().stream()
                            .map(decision -> filtered(decision, texts))
                            .toList()));
        }
        Map<Finding, Evidence> kept = new LinkedHashMap<>(measured);
        kept.keySet().removeIf(finding -> !Vocabulary.isKnown(finding.subtype()));
        List<Documents.Document> settings = documents.stream()
                .filter(document -> document.name().startsWith(RecordingSettings.PREFIX))
                .map(document -> new Documents.Document(document.name(), document.text(), false, 0))
                .toList();
        return new ReviewContent(recording, plain, kept, settings, runs);
    }

    private static Decision filtered(Decision decision, UnaryOperator<String> texts) {
        UnaryOperator<String> typed = text -> Vocabulary.isKnown(text) ? text : texts.apply(text);
        Finding finding = decision.finding();
        Proposal proposal = decision.proposal();
        String subtype = proposal != null && proposal.finding().subtype().equals(finding.subtype())
                ? finding.subtype()
                : typed.apply(finding.subtype());
        return new Decision(
                decision.markId(),
                decision.verb(),
                new Finding(finding.kind(), subtype, finding.span(), finding.channels()),
                typed.apply(decision.reason()),
                typed.apply(decision.comment()),
                proposal,
                decision.run(),
                decision.overrules());
    }

    JsonNode toJson() {
        ObjectNode root = Json.MAPPER
                .createObjectNode()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("recording", recording);
        root.putArray("actions").addAll(actions.stream().map(ActionJson::write).toList());
        ArrayNode measurements = root.putArray("measurements");
        measured.forEach((finding, evidence) -> ActionJson.write(
                finding,
                measurements.addObject().put("evidence", Base64.getEncoder().encodeToString(evidence.toBytes()))));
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

    static ReviewContent parse(byte[] json, Path file) throws IOException {
        JsonNode root = Json.MAPPER.readTree(json);
        if (!root.path("format").asText().equals(FORMAT)) {
            throw new ProblemException(file, "this is not a Nasion review file");
        }
        if (root.path("version").asInt() > VERSION) {
            throw new ProblemException(file, "this review file comes from a newer version of Nasion");
        }
        try {
            return new ReviewContent(
                    root.required("recording").asText(),
                    root.required("actions").valueStream().map(ActionJson::read).toList(),
                    root.required("measurements")
                            .valueStream()
                            .collect(Collectors.toMap(ActionJson::finding, ActionJson::evidence, (one, same) -> one)),
                    root.required("documents")
                            .valueStream()
                            .map(ReviewContent::document)
                            .toList(),
                    root.required("runs").valueStream().map(ReviewContent::run).toList());
        } catch (RuntimeException e) {
            throw new ProblemException(file + ": this review file is malformed, so nothing was imported", e);
        }
    }

    private static Documents.Document document(JsonNode node) {
        return new Documents.Document(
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
