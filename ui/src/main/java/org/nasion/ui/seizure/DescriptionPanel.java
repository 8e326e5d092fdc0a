package org.nasion.ui.seizure;

import javafx.geometry.Insets;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.nasion.mark.Mark;
import org.nasion.mark.seizure.SeizureDescription;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.RecordingClock;

/** What a reader has said of a seizure or a clinical event, with the way to say more. */
final class DescriptionPanel extends VBox {
    private static final Messages TEXT = SeizureFeature.TEXT;

    DescriptionPanel(Mark mark, RecordingClock clock, Runnable edit) {
        super(2);
        getStyleClass().add("seizure-description");
        SeizureDescription described = mark.verdict().described();
        described
                .clinicalOnsetMicros()
                .ifPresent(micros ->
                        add("clinicalOnset", clock.time(micros) + ", " + described.clinicalOnsetAgainst(mark.span())));
        described.answers().forEach((aspect, answer) -> add(aspect.word(), answer));
        Hyperlink link = new Hyperlink(TEXT.get(described.isEmpty() ? "describe.link" : "describe.change"));
        link.setFocusTraversable(false);
        link.setPadding(Insets.EMPTY);
        link.setOnAction(event -> edit.run());
        getChildren().add(link);
    }

    private void add(String key, String answer) {
        getChildren().add(SeizurePanel.plain(TEXT.get("describe." + key) + ": " + answer));
    }
}
