package org.nasion.study.identity;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nasion.base.Json;
import org.nasion.base.ProblemException;
import org.nasion.review.Workspace;

/** The different headers under which a review's signal has been seen, the first one first. */
record Headers(Workspace workspace, String review) {
    private static final String PREFIX = "signal/1/headers/";

    List<Header> all() {
        return parse(workspace.documents().read(PREFIX + review).orElse(""));
    }

    /** Adds it. One that a reader has accepted replaces those of the same patient. */
    void note(Header header) {
        Predicate<Header> same = seen -> seen.namesSamePatient(header) && seen.startsWith(header);
        if (all().stream().anyMatch(same.and(seen -> !header.accepted()))) {
            return;
        }
        workspace.documents().change(PREFIX + review, text -> {
            List<Header> seen = new ArrayList<>(parse(text));
            if (seen.stream().noneMatch(same)) {
                seen.add(header);
            }
            seen.replaceAll(
                    old -> header.accepted() && old.namesSamePatient(header) ? old.asAccepted(header.restored()) : old);
            return Json.MAPPER.valueToTree(seen).toString();
        });
    }

    /** For a review that has been carried over, whose files came before this one's. */
    void putFirst(List<Header> earlier) {
        workspace
                .documents()
                .change(
                        PREFIX + review,
                        text -> Json.MAPPER
                                .valueToTree(Stream.concat(earlier.stream(), parse(text).stream())
                                        .distinct()
                                        .toList())
                                .toString());
    }

    private static List<Header> parse(String text) {
        try {
            return text.isEmpty() ? List.of() : List.of(Json.MAPPER.readValue(text, Header[].class));
        } catch (JsonProcessingException e) {
            throw new ProblemException("The workspace's record of this recording's patient cannot be read", e);
        }
    }
}
