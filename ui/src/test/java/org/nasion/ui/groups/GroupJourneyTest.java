package org.nasion.ui.groups;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import org.junit.jupiter.api.Test;
import org.nasion.group.Foci;
import org.nasion.group.SpikeGroup;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkStatus;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.window.WindowTestBase;

class GroupJourneyTest extends WindowTestBase {
    private static long count(StudyContext study, MarkStatus status) {
        return study.marks().shown().stream()
                .filter(mark -> mark.status() == status)
                .count();
    }

    @Test
    void aReaderDecidesAGroupVisitsAMemberFindsMoreAndChecksTheQualityByKeyboard() {
        StudyContext study = open(Foci.of(8, 4).recording(), true);
        awaitAnalyses();
        keys("G");
        await(() ->
                study.marks().shown().stream().anyMatch(mark -> !mark.group().isEmpty()));
        SpikeGroup first =
                get(() -> SpikeGroup.among(study.marks().shown().stream()).get(0));

        keys("Right", "R", "Ctrl+Shift+A");
        await(() -> count(study, MarkStatus.ACCEPTED) == first.members().size() - 1);
        keys("U");
        await(() -> count(study, MarkStatus.ACCEPTED) == 0 && count(study, MarkStatus.REJECTED) == 1);

        keys("End", "Enter");
        Mark last = first.members().get(first.members().size() - 1);
        assertThat(get(() -> study.marks().selected().map(Mark::id))).contains(last.id());
        assertThat(get(() -> study.page().span().overlaps(last.span()))).isTrue();

        keys("F");
        await(() -> window().stage().getScene().getFocusOwner() instanceof ListView<?> list
                && !list.getItems().isEmpty());
        keys("Down", "Shift+Down", "Enter");
        await(() -> count(study, MarkStatus.ACCEPTED) > 0);

        keys("Esc", "Q");
        await(() -> window().stage().getScene().lookup("#usable-time") instanceof Label label
                && label.getText().endsWith("of the time is usable"));
    }
}
