package org.nasion.ui.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.stage.Stage;
import org.nasion.analysis.Outcome;
import org.nasion.recording.Channel;
import org.nasion.recording.Patient;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.filters.RecordedFilters;
import org.nasion.signal.coverage.Coverage;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.RecordingClock;
import org.nasion.ui.feature.Tasks;
import org.nasion.ui.traces.MontageNotice;

/** Everything known about the open recording, as text that can be copied. */
final class RecordingDetails {
    private static final Messages TEXT = Messages.VIEWER;

    private RecordingDetails() {}

    static void show(Stage owner, Tasks tasks, PageViewModel page, List<Outcome> outcomes, boolean patientHidden) {
        String montage = MontageNotice.of(page.layoutProperty().get());
        tasks.run(() -> text(page.info(), page.clock(), montage, outcomes, patientHidden), text -> {
            TextArea area = new TextArea(text);
            area.setEditable(false);
            area.setWrapText(true);
            area.setPrefSize(720, 480);
            Dialog<ButtonType> dialog = Forms.dialog(owner, TEXT.get("details.title"), area, ButtonType.CLOSE);
            dialog.show();
        });
    }

    private static String text(
            RecordingInfo info, RecordingClock clock, String montage, List<Outcome> outcomes, boolean patientHidden) {
        List<String> lines = new ArrayList<>(info.files().stream()
                .filter(file -> !patientHidden)
                .map(Path::toString)
                .toList());
        lines.add(TEXT.get(
                "details.summary",
                info.format(),
                RecordingClock.elapsed(info.durationMicros()),
                info.start() == null ? TEXT.get("details.unknown") : clock.date(0) + " " + clock.time(0),
                info.gaps().size(),
                info.annotations().size()));
        Patient patient = patientHidden ? Patient.UNKNOWN : info.patient();
        section(
                lines,
                "details.patient",
                Stream.of(patient.name(), patient.id(), patient.sex(), Objects.toString(patient.birthDate(), "")));
        section(
                lines,
                "details.notices",
                Stream.of(
                                Notices.of(info),
                                Coverage.notices(info.channels(), Set.of(Coverage.Reason.REFERENCE)),
                                List.of(montage))
                        .flatMap(List::stream));
        section(lines, "details.analyses", outcomes.stream().map(RecordingDetails::describe));
        section(
                lines,
                "details.channels",
                IntStream.range(0, info.channels().size()).mapToObj(index -> {
                    Channel channel = info.channels().get(index);
                    return TEXT.get(
                                    "details.channel",
                                    index + 1,
                                    channel.label(),
                                    Names.in(Objects.toString(
                                            channel.lead().electrode(),
                                            channel.lead().type().name())),
                                    channel.rateHz(),
                                    channel.unit())
                            + ("  " + RecordedFilters.of(channel).describe()).stripTrailing();
                }));
        return String.join("\n", lines);
    }

    private static void section(List<String> lines, String key, Stream<String> items) {
        List<String> found =
                items.filter(item -> !item.isEmpty()).map(item -> "    " + item).toList();
        if (!found.isEmpty()) {
            lines.add("\n" + TEXT.get(key));
            lines.addAll(found);
        }
    }

    static String describe(Outcome outcome) {
        String name = outcome.kind().title();
        if (outcome instanceof Outcome.Skipped skipped) {
            return TEXT.get("analysis.skipped", name, skipped.reason());
        }
        return outcome instanceof Outcome.Failed failed
                ? TEXT.get("analysis.failed", name, failed.reason())
                : TEXT.get("analysis.done", name);
    }
}
