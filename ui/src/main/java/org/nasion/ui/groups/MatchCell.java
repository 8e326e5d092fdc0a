package org.nasion.ui.groups;

import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.nasion.group.Match;
import org.nasion.ui.feature.StudyContext;

/** A match in the list: its waveform, time and likeness, and the mark that is already there. */
final class MatchCell extends ListCell<Match> {
    private final StudyContext context;
    private final SimilarViewModel similar;
    private final Sparkline waveform;
    private final Label time = new Label();
    private final Label likeness = new Label();
    private final HBox content;

    MatchCell(StudyContext context, SimilarViewModel similar) {
        this.context = context;
        this.similar = similar;
        waveform = new Sparkline(context, 64, 36);
        likeness.getStyleClass().addAll("text-muted", "fine");
        VBox words = new VBox(1, time, likeness);
        words.setAlignment(Pos.CENTER_LEFT);
        content = new HBox(8, waveform.node(), words);
        content.setAlignment(Pos.CENTER_LEFT);
        setPrefWidth(0);
        setStyle("-fx-cell-size: 44; -fx-padding: 0 6;");
    }

    @Override
    protected void updateItem(@Nullable Match match, boolean empty) {
        super.updateItem(match, empty);
        if (empty || match == null) {
            setGraphic(null);
            return;
        }
        double least = context.marks().limitOf(similar.kindProperty().get()).get();
        String standing = similar.markAt(match)
                .filter(mark -> mark.shownFrom(least))
                .map(mark -> Texts.of(mark.status()))
                .orElse(Texts.get("similar.unmarked"));
        waveform.show(match.microvolts());
        time.setText(context.page().clock().time(match.span().startMicros()) + " · " + standing);
        likeness.setText(Texts.get("similar.likeness", match.similarity(), match.relativeSize()));
        setAccessibleText(time.getText() + ", " + likeness.getText());
        setGraphic(content);
    }
}
