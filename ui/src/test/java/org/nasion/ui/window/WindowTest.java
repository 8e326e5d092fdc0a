package org.nasion.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.ui.feature.PageViewModel;

class WindowTest extends WindowTestBase {
    private static Recording minute() {
        return SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, 60, 1);
    }

    @Test
    void keysTurnAndScrollPages() {
        PageViewModel page = open(minute(), false).page();
        keys("Page Down", "Page Down", "Right");
        assertThat(get(page::span)).isEqualTo(Span.ofSeconds(21, 10));
        keys("End");
        assertThat(get(page::span)).isEqualTo(Span.ofSeconds(50, 10));
        keys("Page Up", "Left");
        assertThat(get(page::span)).isEqualTo(Span.ofSeconds(39, 10));
        assertThat(get(() -> window().tasks().noteProperty().get().failure())).isFalse();
    }

    @Test
    void noKeyHasTwoMeanings() {
        open(minute(), false);
        assertThat(actions().stream().flatMap(action -> action.combinations().values().stream()))
                .doesNotHaveDuplicates();
    }
}
