package org.nasion.analysis;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nasion.base.Json;
import org.nasion.base.ProblemException;

/** Models as JSON, and the ones that come with Nasion. */
public final class ModelFiles {
    private static final String FORMAT = "nasion-model";
    private static final int VERSION = 1;
    private static final Map<String, Model> BUNDLED = new ConcurrentHashMap<>();

    private ModelFiles() {}

    /** The name of a bundled model's file under {@code org/nasion/models}. An analysis with no paper has one model for both methods. */
    public static String bundledName(AnalysisKind analysis, Method method) {
        return analysis.word() + "-" + (analysis.hasPaper() ? method : Method.DEFAULT).word() + ".json";
    }

    public static Model bundled(AnalysisKind analysis, Method method) {
        return BUNDLED.computeIfAbsent(bundledName(analysis, method), name -> {
            try (InputStream in = ModelFiles.class.getResourceAsStream("/org/nasion/models/" + name)) {
                if (in == null) {
                    throw new ProblemException("The bundled model " + name + " is missing from this installation");
                }
                return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), name);
            } catch (IOException e) {
                throw new ProblemException(Path.of(name), e);
            }
        });
    }

    public static String toJson(Model model) {
        ObjectNode root = Json.MAPPER
                .createObjectNode()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("id", model.id())
                .put("analysis", model.analysis().word())
                .put("method", model.method().word())
                .put("origin", model.origin());
        root.set("card", Json.MAPPER.valueToTree(model.card()));
        root.set("parameters", model.parameters());
        return root.toPrettyString().replace("\r\n", "\n") + "\n";
    }

    /** Reads a model; messages name it as {@code source}. */
    public static Model parse(String json, String source) {
        JsonNode root;
        try {
            root = Json.MAPPER.readTree(json);
        } catch (JsonProcessingException e) {
            throw new ProblemException(source + ": this is not a Nasion model (it is not whole JSON)", e);
        }
        if (!root.path("format").asText().equals(FORMAT)) {
            throw new ProblemException(source + ": this is not a Nasion model");
        }
        if (root.path("version").asInt() > VERSION) {
            throw new ProblemException(source + ": this model comes from a newer version of Nasion");
        }
        AnalysisKind analysis = AnalysisKind.ofWord(root.path("analysis").asText())
                .filter(AnalysisKind::learns)
                .orElseThrow(() -> new ProblemException(source + ": the model names no known analysis"));
        String id = root.path("id").asText();
        if (!id.matches(analysis.word() + "-[a-z0-9-]{1,40}")
                || !root.path("parameters").isObject()) {
            throw new ProblemException(source + ": the model lacks its id or its parameters");
        }
        Method method =
                root.path("method").asText().equals(Method.PUBLISHED.word()) ? Method.PUBLISHED : Method.DEFAULT;
        JsonNode card = root.path("card");
        return new Model(
                id,
                analysis,
                method,
                root.path("origin").asText(),
                new ModelCard(
                        card.path("title").asText(),
                        card.path("data").asText(),
                        card.path("population").asText(),
                        card.path("validation").asText(),
                        card.path("limits").asText()),
                root.path("parameters"));
    }
}
