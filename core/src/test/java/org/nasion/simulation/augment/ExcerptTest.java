package org.nasion.simulation.augment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nasion.recording.Channel;

class ExcerptTest {
    private final Excerpt excerpt =
            new Excerpt(List.of("Fp1", "F7", "T7"), new float[][] {{0, 2, 4, 6}, {1, 1, 1, 1}, {5, 3, 1, -1}});

    @Test
    void changesLeaveTheOriginalAsItWas() {
        assertThat(excerpt.scaled(2).against(List.of("F7")).row("Fp1")).containsExactly(-2, 2, 6, 10);
        assertThat(AddedNoise.white(excerpt, 5, new Dice(1)).row("Fp1")).isNotEqualTo(excerpt.row("Fp1"));
        assertThat(excerpt.row("Fp1")).containsExactly(0, 2, 4, 6);
    }

    @Test
    void aNegativeSpeedPlaysBackwards() {
        assertThat(excerpt.stretched(-0.5, 4).row("Fp1")).containsExactly(3, 2, 1, 0);
    }

    @Test
    void aBipolarFileIsMadeOnlyWhenItKeepsEveryElectrode() {
        assertThat(Equipment.bipolar(excerpt).info().channels())
                .extracting(Channel::label)
                .containsExactly("Fp1-F7", "F7-T7");
        assertThat(Equipment.bipolar(excerpt.with("O2", new float[4])).info().channels())
                .hasSize(4);
    }
}
