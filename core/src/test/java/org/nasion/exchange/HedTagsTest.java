package org.nasion.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nasion.base.Json;
import org.nasion.base.Progress;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.report.ReportFixture;
import org.nasion.review.Change;

class HedTagsTest extends ReportFixture {
    @Test
    void everyValueInTheTableIsTaggedAndARejectedMarkClaimsNothing() throws IOException {
        study.review()
                .decide(List.of(
                        seizure(10, 20),
                        Change.add(new Finding(
                                MarkKind.SPIKE, "our (own) shape", Span.ofSeconds(5, 0.1), List.of("F7")))));
        Exports.STANDARD.write(study, folder.resolve("x_events.tsv"), Deidentification.OFF, Progress.NONE);
        JsonNode sidecar = Json.MAPPER.readTree(folder.resolve("x_events.json").toFile());
        assertThat(sidecar.at("/model/HEDVersion").asText()).isEqualTo("score_2.1.0");
        assertThat(sidecar.at("/trial_type/HED")).hasSize(MarkKind.values().length);
        assertThat(sidecar.at("/trial_type/HED/seizure").asText()).isEqualTo("Electroencephalographic-seizure");
        assertThat(sidecar.at("/subtype/HED/our (own) shape").asText()).isEqualTo("Label/own_subtype");
        assertThat(sidecar.at("/status/HED/accepted").asText()).contains("{trial_type}", "{subtype}");
        assertThat(sidecar.at("/status/HED/rejected").asText()).isNotBlank().doesNotContain("{");
    }
}
