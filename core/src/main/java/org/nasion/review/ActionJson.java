package org.nasion.review;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.nasion.base.Json;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.review.file.FindingJson;
import org.nasion.review.results.Proposal;
import org.nasion.review.results.SharedDetections;

/** Actions as JSON, in the workspace and in review files. Reading what is malformed throws a runtime exception. */
final class ActionJson {
    /** A larger action is written in parts, so that its JSON is never in memory whole. */
    private static final int DECISIONS_A_PART = 500;

    private ActionJson() {}

    /** Each part is the action with some of its decisions. They are made as they are asked for. */
    static List<ObjectNode> parts(Action action) {
        List<Decision> all = action.decisions();
        return new AbstractList<>() {
            @Override
            public ObjectNode get(int part) {
                int from = part * DECISIONS_A_PART;
                return write(action.withDecisions(all.subList(from, Math.min(all.size(), from + DECISIONS_A_PART))));
            }

            @Override
            public int size() {
                return Math.max(0, all.size() - 1) / DECISIONS_A_PART + 1;
            }
        };
    }

    /** Makes whole actions of their parts. */
    static List<Action> joined(List<Action> parts) {
        return parts.stream()
                .collect(Collectors.groupingBy(Action::id, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(same -> same.get(0)
                        .withDecisions(same.stream()
                                .flatMap(part -> part.decisions().stream())
                                .toList()))
                .toList();
    }

    private static ObjectNode write(Action action) {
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
        FindingJson.write(decision.finding(), node);
        putText(node, "reason", decision.reason());
        putText(node, "comment", decision.comment());
        putText(node, "run", decision.run());
        decision.overrules()
                .forEach(action -> node.withArrayProperty("overrules").add(action));
        Proposal proposal = decision.proposal();
        if (proposal != null) {
            Detection detection = proposal.detection();
            ObjectNode detected = node.putObject("detection")
                    .put("id", proposal.id())
                    .put("run", proposal.run())
                    .put("model", detection.model())
                    .put("confidence", detection.confidence())
                    .put("description", detection.description());
            FindingJson.write(detection.finding(), FindingJson.write(detection.evidence(), detected));
        }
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
        Proposal proposal = node.has("detection") ? proposal(node.required("detection")) : null;
        Finding finding = FindingJson.finding(node);
        return new Decision(
                node.required("mark").asText(),
                Verb.valueOf(node.required("decision").asText().toUpperCase(Locale.ROOT)),
                proposal != null && proposal.finding().equals(finding) ? proposal.finding() : finding,
                node.path("reason").asText(),
                node.path("comment").asText(),
                proposal,
                node.path("run").asText(),
                FindingJson.texts(node.path("overrules")));
    }

    private static Proposal proposal(JsonNode node) {
        Detection detection = new Detection(
                FindingJson.finding(node),
                node.required("confidence").asDouble(),
                node.required("model").asText().intern(),
                node.path("description").asText(),
                FindingJson.evidence(node));
        return new Proposal(
                node.required("id").asText(),
                SharedDetections.of(detection),
                node.required("run").asText().intern());
    }
}
