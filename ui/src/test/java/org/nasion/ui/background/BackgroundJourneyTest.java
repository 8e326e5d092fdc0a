package org.nasion.ui.background;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nasion.background.Aspect;
import org.nasion.background.Statement;
import org.nasion.background.reading.StudyBackground;
import org.nasion.background.reading.Verdicts;
import org.nasion.base.Progress;
import org.nasion.display.naming.ElectrodeNames;
import org.nasion.review.Reviewer;
import org.nasion.review.Role;
import org.nasion.simulation.Demo;
import org.nasion.ui.Names;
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

    @Test
    void theOlderElectrodeNamesLeaveAReadersWordsAsTyped() {
        StudyContext study = open(Demo.background(2, 1), false);
        interact(() -> Names.choose(ElectrodeNames.CLASSIC));
        Statement rhythm =
                new StudyBackground(study.study()).entries(Progress.NONE).get(0).proposal();
        Verdicts verdicts = new Verdicts(study.study().review());
        Reviewer earlier = new Reviewer("Earlier reader", Role.NEUROLOGIST);
        verdicts.decide(rhythm, "Best seen at P7.", earlier);

        keys("Shift+N");
        await(() -> lookup("Best seen at P7.").tryQuery().isPresent());
        interact(() -> lookup("#statement-POSTERIOR_RHYTHM")
                .query()
                .getOnMouseClicked()
                .handle(null));
        keys("Ctrl+Shift+E");
        await(() -> lookup(".dialog-pane .text-area").tryQuery().isPresent());
        assertThat(get(() -> lookup(".dialog-pane .text-area")
                        .queryTextInputControl()
                        .getText()))
                .isEqualTo("Best seen at P7.");
    }
}
