package org.nasion.background;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nasion.analysis.Series;
import org.nasion.recording.Span;

class TrendStatementsTest {
    @ParameterizedTest
    @CsvSource({
        "0, is continuous",
        "5, nearly continuous",
        "30, discontinuous",
        "70, burst suppression",
        "100, is suppressed"
    })
    void continuityFollowsTheShareOfSuppression(int percent, String words) {
        float[] steps = new float[103];
        Arrays.fill(steps, 0, percent, 1);
        Arrays.fill(steps, 101, 103, 1);
        steps[100] = Float.NaN;
        assertThat(TrendStatements.continuity(List.of(new Series("suppression", 0, 2_000_000, 1, steps)))
                        .words())
                .contains(words);
    }

    @Test
    void aPauseIsCountedOnceAndIsThePage() {
        float[] steps = {60, 0, 62, 0, Float.NaN, 4.5f, Float.NaN, 4.5f, 90, 0};
        Statement heart = TrendStatements.heart(
                        List.of(new Series("heart", 0, 2_000_000, 2, steps)), List.of(Span.ofSeconds(8, 2)))
                .orElseThrow();
        assertThat(heart.words())
                .contains("about 62 a minute, from 60 to 90", "rose from 61 to 90", "One pause of 4.5 s");
        assertThat(heart.page()).isEqualTo(Span.ofSeconds(4, 2));
    }
}
