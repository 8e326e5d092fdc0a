package org.nasion.ui.background;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nasion.background.Aspect;
import org.nasion.background.Statement;
import org.nasion.background.reading.StudyBackground;
import org.nasion.background.reading.Verdicts;
import org.nasion.base.Progress;
import org.nasion.simulation.Demo;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.window.WindowTestBase;

class BackgroundJourneyTest extends WindowTestBase {
    @Test
    void keysGoThroughTheStatementsToTheirPagesAndDecideThem() {
        StudyContext study = open(Demo.background(2, 1), false);
        keys("Shift+N");
        await(() -> lookup("#statement-VOLTAGE").tryQuery().isPresent());
        Statement rhythm =
                new StudyBackground(study.study()).entries(Progress.NONE).get(0).proposal();
        await(() -> study.page().span().contains(rhythm.page().middleMicros()));

        keys("Ctrl+Shift+A");
        keys("Ctrl+Shift+X");
        Verdicts verdicts = new Verdicts(study.study().review());
        await(() -> verdicts.all().size() == 2);
        assertThat(verdicts.all().get(Aspect.POSTERIOR_RHYTHM).words()).isEqualTo(rhythm.words());
        assertThat(verdicts.all().get(Aspect.REACTIVITY).isDropped()).isTrue();
    }
}
