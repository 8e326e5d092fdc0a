package org.nasion.ui.studies;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.nasion.review.RecentStudy;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.RecordingClock;

/** One recent study: its file, and how much of it has been read and decided. */
final class RecentCell extends ListCell<RecentStudy> {
    private static final Messages TEXT = Messages.VIEWER;

    private final Label name = Forms.heading("");
    private final Label place = new Label();
    private final Label read = new Label();
    private final Label decided = new Label();
    private final ProgressBar readBar = new ProgressBar();
    private final ProgressBar decidedBar = new ProgressBar();
    private final HBox row;

    RecentCell(Consumer<RecentStudy> open) {
        Stream.of(place, read, decided).forEach(label -> label.getStyleClass().addAll("text-muted", "fine"));
        Stream.of(readBar, decidedBar).forEach(bar -> bar.getStyleClass().add("small"));
        place.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        VBox file = new VBox(2, name, place);
        file.setPrefWidth(0);
        file.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(file, Priority.ALWAYS);
        row = new HBox(16, file, gauge(read, readBar, 80), gauge(decided, decidedBar, 150));
        setPrefWidth(0);
        setOnMouseClicked(event -> {
            if (getItem() != null && event.getClickCount() == 1) {
                open.accept(getItem());
            }
        });
    }

    private static Node gauge(Label label, ProgressBar bar, double width) {
        VBox gauge = new VBox(4, label, bar);
        bar.setPrefWidth(width);
        gauge.setMinWidth(width);
        gauge.setMaxWidth(width);
        gauge.setAlignment(Pos.CENTER_LEFT);
        return gauge;
    }

    @Override
    protected void updateItem(@Nullable RecentStudy study, boolean empty) {
        super.updateItem(study, empty);
        setGraphic(study == null ? null : row);
        if (study != null) {
            name.setText(String.valueOf(study.path().getFileName()));
            place.setText(TEXT.get(
                    "start.place",
                    RecordingClock.elapsed(study.durationMicros()),
                    LocalDate.ofInstant(study.opened(), ZoneId.systemDefault()).toString(),
                    String.valueOf(study.path().getParent())));
            read.setText(TEXT.get("start.read", (int) (100 * study.readShare())));
            readBar.setProgress(study.readShare());
            decided.setText(
                    study.marks() == 0
                            ? TEXT.get("start.noMarks")
                            : TEXT.get("start.decided", study.decided(), study.marks()));
            decidedBar.setProgress((double) study.decided() / Math.max(1, study.marks()));
            setAccessibleText(name.getText() + ", " + read.getText() + ", " + decided.getText());
        }
    }
}
