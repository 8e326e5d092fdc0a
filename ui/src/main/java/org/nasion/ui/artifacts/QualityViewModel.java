package org.nasion.ui.artifacts;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.nasion.analysis.artifact.SignalQuality;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.RecordingInfo;
import org.nasion.signal.Scalp;
import org.nasion.study.Study;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.Tasks;

/** Signal quality as the artifacts now stand, worked out in the background while someone is looking. */
final class QualityViewModel {
    private static final long PAUSE_MILLIS = 500;

    private final Study study;
    private final MarksViewModel marks;
    private final ObjectProperty<Optional<SignalQuality>> quality = new SimpleObjectProperty<>(Optional.empty());
    private final Runnable measure;

    QualityViewModel(Study study, MarksViewModel marks, Tasks tasks) {
        this.study = study;
        this.marks = marks;
        measure = tasks.coalescing(PAUSE_MILLIS, () -> {
            RecordingInfo info = study.recording().info();
            SignalQuality measured = SignalQuality.of(
                    info,
                    Scalp.of(info.channels(), Set.of()).names(),
                    study.review().results().artifacts());
            tasks.foreground().execute(() -> quality.set(Optional.of(measured)));
        });
    }

    void open() {
        study.review().addListener(measure);
        measure.run();
    }

    void close() {
        study.review().removeListener(measure);
    }

    /** Empty until it has been measured. It covers the bad electrodes too, of which nothing is known. */
    ReadOnlyObjectProperty<Optional<SignalQuality>> qualityProperty() {
        return quality;
    }

    /** The first artifact on the electrode after that time, going round to the start. */
    Optional<Mark> nextArtifact(String electrode, long afterMicros) {
        List<Mark> own = marks.shown().stream()
                .filter(mark -> mark.kind() == MarkKind.ARTIFACT
                        && mark.status() != MarkStatus.REJECTED
                        && SignalQuality.touches(mark.finding(), electrode))
                .toList();
        return own.stream()
                .filter(mark -> mark.span().startMicros() > afterMicros)
                .findFirst()
                .or(() -> own.stream().findFirst());
    }
}
