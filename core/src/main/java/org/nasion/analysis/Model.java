package org.nasion.analysis;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import org.nasion.base.Digests;
import org.nasion.base.Json;
import org.nasion.base.ProblemException;

/**
 * One version of one analysis's model.
 *
 * @param origin how it came about, such as "bundled"
 * @param parameters whatever the analysis needs; never changed after construction
 */
public record Model(
        String id, AnalysisKind analysis, Method method, String origin, ModelCard card, JsonNode parameters) {
    public static final String BUNDLED = "bundled";

    /** A model whose id follows from its parameters, which are a record that Jackson can write and read. */
    public static Model of(AnalysisKind analysis, Method method, String origin, ModelCard card, Object parameters) {
        try {
            String text = Json.MAPPER.writeValueAsString(parameters);
            String id = analysis.word() + (method == Method.PUBLISHED ? "-published-" : "-") + Digests.hex(text, 8);
            return new Model(id, analysis, method, origin, card, Json.MAPPER.readTree(text));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("The parameters cannot be written as JSON", e);
        }
    }

    public <T> T parametersAs(Class<T> type) {
        try {
            return Json.MAPPER.treeToValue(parameters, type);
        } catch (JsonProcessingException e) {
            throw new ProblemException(
                    "The model " + id + " has parameters that do not fit the " + analysis.word() + " analysis", e);
        }
    }

    public Model describedAs(String otherOrigin, ModelCard otherCard) {
        return new Model(id, analysis, method, otherOrigin, otherCard, parameters);
    }
}
