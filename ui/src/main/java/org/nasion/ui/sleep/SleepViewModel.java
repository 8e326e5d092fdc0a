package org.nasion.ui.sleep;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.Marks;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.review.Change;
import org.nasion.sleep.Hypnogram;
import org.nasion.sleep.SleepFigures;
import org.nasion.sleep.SleepScoring;
import org.nasion.sleep.Stage;
import org.nasion.study.Study;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.Tasks;

/** The hypnogram and its figures, worked out in the background while they are shown, and the reader's scoring. */
final class SleepViewModel {
    static final Messages TEXT = Messages.of("sleep");

    private static final long PAUSE_MILLIS = 500;

    /** {@code figures} count the discharges that the default sensitivity shows and nobody has rejected. */
    record State(Hypnogram hypnogram, SleepFigures figures) {}

    final BooleanProperty shown = new SimpleBooleanProperty();

    private final ObjectProperty<State> state =
            new SimpleObjectProperty<>(new State(Hypnogram.EMPTY, SleepFigures.of(Hypnogram.EMPTY, List.of())));
    private final Study study;
    private final MarksViewModel marks;
    private final Tasks tasks;

    SleepViewModel(Study study, MarksViewModel marks, Tasks tasks) {
        this.study = study;
        this.marks = marks;
        this.tasks = tasks;
        Runnable renew = tasks.coalescing(PAUSE_MILLIS, () -> {
            Marks all = study.groupedMarks();
            Hypnogram hypnogram = Hypnogram.of(all);
            List<Mark> discharges = all.shown().stream()
                    .filter(mark -> mark.kind() == MarkKind.SPIKE && mark.status() != MarkStatus.REJECTED)
                    .toList();
            State made = new State(hypnogram, SleepFigures.of(hypnogram, discharges));
            tasks.foreground().execute(() -> state.set(made));
        });
        ChangeListener<Object> renewIfShown = (property, before, now) -> {
            if (shown.get()) {
                renew.run();
            }
        };
        shown.addListener(renewIfShown);
        marks.allProperty().addListener(renewIfShown);
    }

    ReadOnlyObjectProperty<State> stateProperty() {
        return state;
    }

    List<Span> epochsOver(Span span) {
        return SleepScoring.epochsOver(span, study.recording().info());
    }

    void score(Span span, Stage stage) {
        List<Span> epochs = epochsOver(span);
        decide(
                all -> SleepScoring.score(all, epochs, stage),
                TEXT.get("scored", Math.ceil((double) Spans.micros(epochs) / Stage.EPOCH_MICROS), stage.title()));
    }

    void acceptAll() {
        decide(SleepScoring::acceptAll, TEXT.get("accepted"));
    }

    private void decide(Function<Marks, List<Change>> changesFor, String remark) {
        tasks.write(
                () -> {
                    List<Change> changes = changesFor.apply(study.review().marks());
                    return !changes.isEmpty() && !study.review().decide(changes).isEmpty();
                },
                changed -> {
                    shown.set(true);
                    marks.refresh();
                    tasks.say(changed ? remark : "");
                });
    }
}
