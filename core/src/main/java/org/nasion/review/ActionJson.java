package org.nasion.review;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.nasion.base.Json;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;

/** Actions as JSON, in the workspace and in review files. Reading what is malformed throws a runtime exception. */
final class ActionJson {
    private ActionJson() {}

    static ObjectNode write(Action action) {
        ObjectNode node = Json.MAPPER
                .createObjectNode()
                .put("id", action.id())
                .put("rank", action.rank())
                .put("time", action.time().toString())
                .put("reviewer", action.reviewer().name())
                .put("role", action.reviewer().role().word())
                .put("type", action.type().name().toLowerCase(Locale.ROOT));
        putText(node, "target", action.target());
        ArrayNode decisions = node.putArray("decisions");
        action.decisions().forEach(decision -> write(decision, decisions.addObject()));
        return node;
    }

    private static void write(Decision decision, ObjectNode node) {
        node.put("mark", decision.markId()).put("decision", decision.verb().word());
        write(decision.finding(), node);
        putText(node, "reason", decision.reason());
        putText(node, "comment", decision.comment());
        putText(node, "run", decision.run());
        decision.overrules()
                .forEach(action -> node.withArrayProperty("overrules").add(action));
        Proposal proposal = decision.proposal();
        if (proposal != null) {
            Detection detection = proposal.detection();
            write(
                    detection.finding(),
                    node.putObject("detection")
                            .put("id", proposal.id())
                            .put("run", proposal.run())
                            .put("model", detection.model())
                            .put("confidence", detection.confidence())
                            .put("description", detection.description())
                            .put(
                                    "evidence",
                                    Base64.getEncoder()
                                            .encodeToString(detection.evidence().toBytes())));
        }
    }

    static void write(Finding finding, ObjectNode node) {
        node.put("kind", finding.kind().word())
                .put("subtype", finding.subtype())
                .put("startMicros", finding.span().startMicros())
                .put("endMicros", finding.span().endMicros());
        finding.channels().forEach(node.putArray("channels")::add);
    }

    private static void putText(ObjectNode node, String name, String text) {
        if (!text.isEmpty()) {
            node.put(name, text);
        }
    }

    static Action read(JsonNode node) {
        return new Action(
                node.required("id").asText(),
                node.required("rank").asLong(),
                Instant.parse(node.required("time").asText()),
                new Reviewer(
                        node.required("reviewer").asText(),
                        Role.ofWord(node.required("role").asText())),
                Action.Type.valueOf(node.required("type").asText().toUpperCase(Locale.ROOT)),
                node.path("target").asText(),
                node.required("decisions")
                        .valueStream()
                        .map(ActionJson::decision)
                        .toList());
    }

    private static Decision decision(JsonNode node) {
        return new Decision(
                node.required("mark").asText(),
                Verb.ofWord(node.required("decision").asText()).orElseThrow(),
                finding(node),
                node.path("reason").asText(),
                node.path("comment").asText(),
                node.has("detection") ? proposal(node.required("detection")) : null,
                node.path("run").asText(),
                texts(node.path("overrules")));
    }

    private static Proposal proposal(JsonNode node) {
        Detection detection = new Detection(
                finding(node),
                node.required("confidence").asDouble(),
                node.required("model").asText(),
                node.path("description").asText(),
                evidence(node));
        return new Proposal(
                node.required("id").asText(), detection, node.required("run").asText());
    }

    static Evidence evidence(JsonNode node) {
        return Evidence.fromBytes(
                Base64.getDecoder().decode(node.path("evidence").asText()));
    }

    static Finding finding(JsonNode node) {
        return new Finding(
                MarkKind.ofWord(node.required("kind").asText()).orElseThrow(),
                node.path("subtype").asText(),
                new Span(
                        node.required("startMicros").asLong(),
                        node.required("endMicros").asLong()),
                texts(node.path("channels")));
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }
}
