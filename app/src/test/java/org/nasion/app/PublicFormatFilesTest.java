package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.nasion.base.Json;
import org.nasion.base.ProblemException;
import org.nasion.format.Recordings;
import org.nasion.recording.Recording;
import org.nasion.recording.SampleRange;
import org.nasion.testing.SharedData;

/** Each public file against an independent reading of it. */
class PublicFormatFilesTest {
    private static final double TIME_TOLERANCE = 2e-6;

    @TestFactory
    Stream<DynamicTest> everyPublicFileReadsAsExpected() throws IOException {
        JsonNode expected =
                Json.MAPPER.readTree(SharedData.path("formats/expected.json").toFile());
        assertThat(expected).hasSize(36);
        return expected.properties().stream()
                .map(entry -> DynamicTest.dynamicTest(
                        entry.getKey(), () -> check(SharedData.path("formats/" + entry.getKey()), entry.getValue())));
    }

    private static void check(Path file, JsonNode expected) throws IOException {
        if (!expected.get("channels").isEmpty()
                && expected.get("durationSeconds").asDouble() == 0) {
            assertThatThrownBy(() -> Recordings.open(file))
                    .isInstanceOf(ProblemException.class)
                    .hasMessageContaining("no whole data record");
            return;
        }
        try (Recording recording = Recordings.open(file)) {
            JsonNode info = Json.MAPPER.readTree(new InfoReport(recording).json());
            assertThat(info.get("start")).isEqualTo(expected.get("start"));
            assertThat(info.get("durationSeconds").asDouble())
                    .isCloseTo(expected.get("durationSeconds").asDouble(), within(TIME_TOLERANCE));
            assertThat(info.get("gaps")).isEqualTo(expected.get("gaps"));
            assertThat(info.get("channels")).hasSameSizeAs(expected.get("channels"));
            for (int index = 0; index < info.get("channels").size(); index++) {
                checkChannel(
                        recording,
                        index,
                        info.get("channels").get(index),
                        expected.get("channels").get(index));
            }
            checkAnnotations(info.get("annotations"), expected.get("annotations"));
            if (expected.has("statusFirstDigital")) {
                int status = recording.info().channels().size() - 1;
                assertThat(Json.MAPPER.<JsonNode>valueToTree(
                                recording.readDigital(List.of(new SampleRange(status, 0, 5)))[0]))
                        .containsExactlyElementsOf(expected.get("statusFirstDigital"));
            }
        }
    }

    private static void checkChannel(Recording recording, int index, JsonNode channel, JsonNode expected) {
        for (String field : List.of("label", "unit", "samples")) {
            assertThat(channel.get(field).asText())
                    .as(field)
                    .isEqualTo(expected.get(field).asText());
        }
        assertThat(channel.get("rate").asDouble())
                .isCloseTo(expected.get("rate").asDouble(), within(1e-6));
        assertThat(channel.get("first")).hasSameSizeAs(expected.get("first"));
        for (int sample = 0; sample < expected.get("first").size(); sample++) {
            checkValue(
                    channel.get("first").get(sample).asDouble(),
                    expected.get("first").get(sample));
        }
        float[] all = recording
                .read(List.of(new SampleRange(index, 0, channel.get("samples").asInt())))[0];
        checkValue(
                IntStream.range(0, all.length)
                        .mapToDouble(sample -> all[sample])
                        .average()
                        .orElseThrow(),
                expected.get("mean"));
    }

    private static void checkValue(double value, JsonNode expected) {
        assertThat(value).isCloseTo(expected.asDouble(), within(1e-3 + 1e-5 * Math.abs(expected.asDouble())));
    }

    private static void checkAnnotations(JsonNode annotations, JsonNode expected) {
        assertThat(annotations).hasSameSizeAs(expected);
        List<JsonNode> left = annotations.valueStream().collect(Collectors.toCollection(ArrayList::new));
        for (JsonNode wanted : expected) {
            Optional<JsonNode> match = left.stream()
                    .filter(found -> found.get("text").equals(wanted.get("text"))
                            && Stream.of("onset", "duration")
                                    .allMatch(field -> Math.abs(found.get(field).asDouble()
                                                    - wanted.get(field).asDouble())
                                            < TIME_TOLERANCE))
                    .findFirst();
            assertThat(match).as("%s", wanted).isPresent();
            left.remove(match.orElseThrow());
        }
    }
}
