package org.nasion.report;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Objects;
import java.util.function.Function;
import org.nasion.base.Json;
import org.nasion.base.ProblemException;

/** The stored form of drafts, signed reports, phrases and the department: a format number, then the record. Format 2 only adds to format 1, and the records fill in what that lacks. */
final class StoredJson {
    private static final int FORMAT = 2;
    private static final ObjectMapper MAPPER = Json.MAPPER
            .copy()
            .setVisibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
            .registerModule(asText(LocalDate.class, LocalDate::parse))
            .registerModule(asText(LocalDateTime.class, LocalDateTime::parse))
            .registerModule(asText(OffsetDateTime.class, OffsetDateTime::parse));

    private record Envelope<T>(int format, T content) {}

    private StoredJson() {}

    static String write(Object content) {
        try {
            return MAPPER.writeValueAsString(new Envelope<>(FORMAT, content));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("A report's records can all be written as JSON", e);
        }
    }

    static <T> T read(String text, Class<T> type) {
        try {
            JsonNode envelope = MAPPER.readTree(text);
            if (envelope.path("format").asInt() > FORMAT) {
                throw new ProblemException("This report was saved by a newer Nasion, and is left untouched");
            }
            return Objects.requireNonNull(MAPPER.treeToValue(envelope.required("content"), type));
        } catch (JsonProcessingException | IllegalArgumentException e) {
            throw new ProblemException("The stored report is damaged, and is left untouched", e);
        }
    }

    private static <T> SimpleModule asText(Class<T> type, Function<String, T> parse) {
        return new SimpleModule(type.getName())
                .addSerializer(type, ToStringSerializer.instance)
                .addDeserializer(type, new JsonDeserializer<>() {
                    @Override
                    public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
                        return parse.apply(parser.getText());
                    }
                });
    }
}
