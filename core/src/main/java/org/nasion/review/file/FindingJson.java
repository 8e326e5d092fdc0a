package org.nasion.review.file;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Base64;
import java.util.List;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;

/** Findings and evidence as JSON. Reading what is malformed throws a runtime exception. */
public final class FindingJson {
    private FindingJson() {}

    public static ObjectNode write(Evidence evidence, ObjectNode node) {
        return node.put("evidence", Base64.getEncoder().encodeToString(evidence.toBytes()));
    }

    public static void write(Finding finding, ObjectNode node) {
        node.put("kind", finding.kind().word())
                .put("subtype", finding.subtype())
                .put("startMicros", finding.span().startMicros())
                .put("endMicros", finding.span().endMicros());
        finding.channels().forEach(node.putArray("channels")::add);
    }

    public static Evidence evidence(JsonNode node) {
        return Evidence.fromBytes(
                Base64.getDecoder().decode(node.path("evidence").asText()));
    }

    public static Finding finding(JsonNode node) {
        return new Finding(
                MarkKind.ofWord(node.required("kind").asText()).orElseThrow(),
                node.path("subtype").asText().intern(),
                new Span(
                        node.required("startMicros").asLong(),
                        node.required("endMicros").asLong()),
                texts(node.path("channels")));
    }

    public static List<String> texts(JsonNode array) {
        return array.valueStream().map(text -> text.asText().intern()).toList();
    }
}
