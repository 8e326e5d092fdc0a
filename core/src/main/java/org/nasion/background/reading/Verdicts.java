package org.nasion.background.reading;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumMap;
import java.util.Map;
import org.nasion.background.Aspect;
import org.nasion.background.Statement;
import org.nasion.base.Json;
import org.nasion.base.ProblemException;
import org.nasion.review.Review;
import org.nasion.review.Reviewer;
import org.nasion.review.Role;

/** A review's verdicts on the background, one document each, so that two readers' work merges. These calls use the disk. */
public final class Verdicts {
    private static final String PREFIX = "background/1/";

    private final Review review;

    public Verdicts(Review review) {
        this.review = review;
    }

    public Map<Aspect, Verdict> all() {
        Map<String, String> texts = review.documents().readAll(PREFIX);
        Map<Aspect, Verdict> verdicts = new EnumMap<>(Aspect.class);
        for (Aspect aspect : Aspect.values()) {
            String text = texts.getOrDefault(aspect.name(), "");
            if (!text.isEmpty()) {
                verdicts.put(aspect, parse(aspect, text));
            }
        }
        return verdicts;
    }

    /** Blank words drop the statement. */
    public void decide(Statement proposal, String words, Reviewer reviewer) {
        review.documents()
                .write(
                        PREFIX + proposal.aspect().name(),
                        Json.MAPPER
                                .createObjectNode()
                                .put(
                                        "words",
                                        words.replaceAll("[\\s\\p{Z}\\p{Cc}]+", " ")
                                                .strip())
                                .put("proposed", proposal.words())
                                .put("reviewer", reviewer.name())
                                .put("byNeurologist", reviewer.role() == Role.NEUROLOGIST)
                                .toString());
    }

    /** Makes it a proposal again. The document stays, empty, so that a merge does not bring the verdict back. */
    public void withdraw(Aspect aspect) {
        review.documents().write(PREFIX + aspect.name(), "");
    }

    private static Verdict parse(Aspect aspect, String text) {
        try {
            JsonNode node = Json.MAPPER.readTree(text);
            return new Verdict(
                    node.required("words").asText(),
                    node.path("proposed").asText(),
                    node.path("reviewer").asText(),
                    node.path("byNeurologist").asBoolean());
        } catch (JsonProcessingException | IllegalArgumentException damaged) {
            throw new ProblemException("The stored verdict on \"" + aspect.title() + "\" is damaged");
        }
    }
}
