package org.nasion.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nasion.recording.Span;

class ArtifactDiscountTest {
    private final ArtifactDiscount discount = new ArtifactDiscount(List.of(
            new Finding(MarkKind.ARTIFACT, "muscle", Span.ofSeconds(0, 100), List.of("T7")),
            new Finding(MarkKind.ARTIFACT, "eye", Span.ofSeconds(10, 1), List.of("Fp1", "Fp2"))));

    @Test
    void halvesTheOddsOfASpikeInAnArtifactOnItsElectrode() {
        assertThat(confidence(MarkKind.SPIKE, 50, "T7")).isCloseTo(2.0 / 3, within(1e-9));
        assertThat(confidence(MarkKind.SPIKE, 10.5, "Fp2")).isCloseTo(2.0 / 3, within(1e-9));
    }

    @Test
    void leavesOtherPlacesOtherTimesAndSeizures() {
        assertThat(confidence(MarkKind.SPIKE, 50, "Fp2")).isEqualTo(0.8);
        assertThat(confidence(MarkKind.SPIKE, 101, "T7")).isEqualTo(0.8);
        assertThat(confidence(MarkKind.SEIZURE, 50, "T7")).isEqualTo(0.8);
    }

    private double confidence(MarkKind kind, double onset, String electrode) {
        return discount.confidenceOf(new Detection(
                new Finding(kind, "", Span.ofSeconds(onset, 0.06), List.of(electrode)),
                0.8,
                "model",
                "",
                Evidence.NONE));
    }
}
