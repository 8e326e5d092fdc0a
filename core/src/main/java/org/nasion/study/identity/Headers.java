package org.nasion.study.identity;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.nasion.base.Digests;
import org.nasion.base.Json;
import org.nasion.review.Documents;
import org.nasion.review.Workspace;

/**
 * The different headers under which a review's signal has been seen. They travel with the review, except when it is
 * de-identified. What a reader has answered about one stays in the workspace.
 */
record Headers(Workspace workspace, String review) {
    private static final String PREFIX = "patients/1/";
    private static final String ANSWER = "signal/1/answer/";

    /** What a reader said to the notice of another patient. */
    enum Answer {
        NONE,
        ACCEPTED,
        RESTORED
    }

    private Documents documents() {
        return workspace.review(review).documents();
    }

    /** The first one first. One that cannot be read is left out. */
    List<Header> all() {
        Documents documents = documents();
        return documents.names(PREFIX).stream()
                .flatMap(name -> json(documents.read(name).orElse("")).stream())
                .map(node -> new Header(
                        node.path("name").asText(),
                        node.path("id").asText(),
                        node.path("born").asText(),
                        node.path("start").asText()))
                .toList();
    }

    void note(Header header) {
        String text = Json.MAPPER.valueToTree(header).toString();
        String name = PREFIX + Digests.hex(text, 16);
        if (documents().read(name).isEmpty()) {
            documents().write(name, text);
        }
    }

    /** A review from 0.1.0 has no headers, and names its patient only in its reports. */
    void noteReported() {
        Documents documents = documents();
        documents.names("report/").stream()
                .flatMap(name -> json(documents.read(name).orElse("")).stream())
                .flatMap(node ->
                        Stream.of(node.path("patient"), node.path("heading").path("patient")))
                .filter(JsonNode::isObject)
                .map(patient -> new Header(
                        patient.path("name").asText(), patient.path("id").asText(), "", ""))
                .filter(named ->
                        !(named.name() + named.id()).isEmpty() && all().stream().noneMatch(named::namesSamePatient))
                .forEach(this::note);
    }

    Answer answerTo(Header header) {
        return workspace
                .documents()
                .read(answerName(header))
                .map(Answer::valueOf)
                .orElse(Answer.NONE);
    }

    void answer(Header header, Answer answer) {
        workspace.documents().write(answerName(header), answer.name());
    }

    private String answerName(Header header) {
        return ANSWER + review + "/" + Digests.hex((header.name() + "|" + header.id()).toLowerCase(Locale.ROOT), 16);
    }

    private static Optional<JsonNode> json(String text) {
        try {
            return Optional.of(Json.MAPPER.readTree(text));
        } catch (JsonProcessingException unreadable) {
            return Optional.empty();
        }
    }
}
