package org.nasion.report;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.display.DisplaySettings;
import org.nasion.display.Montage;
import org.nasion.display.MontageLayout;
import org.nasion.mark.electrode.BadStretches;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Electrode;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.filters.RecordedFilters;
import org.nasion.recording.time.Spans;
import org.nasion.report.form.Line;
import org.nasion.report.form.ReportClock;
import org.nasion.report.form.Text;
import org.nasion.report.form.Topic;
import org.nasion.signal.ElectrodeGraph;
import org.nasion.signal.coverage.Coverage;
import org.nasion.study.Study;

/** The technical description: what was recorded, and how it was shown. */
final class TechnicalLines {
    private final Study study;
    private final RecordingInfo info;

    TechnicalLines(Study study) {
        this.study = study;
        info = study.recording().info();
    }

    List<Line> lines(@Nullable PageSettings settings, ReportClock clock) {
        return List.of(
                Line.unknown(Topic.STUDY, ""),
                Line.of(Topic.RECORDING, recording(clock)),
                Line.of(Topic.ELECTRODES, electrodes().plus(badStretches(clock))),
                Line.of(Topic.SETTINGS, settings(settings)));
    }

    private Text recording(ReportClock clock) {
        List<Span> gaps = info.gaps();
        String filters = RecordedFilters.describe(info.channels());
        String rates = info.channels().stream()
                .filter(channel -> channel.usable() && channel.lead().type() == ChannelType.EEG)
                .map(channel -> Wording.number(channel.rateHz()))
                .distinct()
                .collect(Collectors.joining(", "));
        Text until =
                clock.start() == null ? Text.NONE : Text.identifying(", until " + clock.at(info.durationMicros()), "");
        return Text.of(Wording.duration(info.recordedSeconds()))
                .plus(until)
                .plus((gaps.isEmpty()
                                ? ""
                                : ", besides " + Wording.count(gaps.size(), "gap") + " of "
                                        + Wording.duration(Spans.seconds(gaps)) + " in all")
                        + "; " + Wording.count(info.channels().size(), "channel")
                        + (rates.isEmpty() ? "" : ", EEG at " + rates + " Hz") + ".")
                .plus(clock.change())
                .plus(
                        filters.isEmpty()
                                ? Text.NONE
                                : Text.of(" Stored with ")
                                        .plus(filters.contains("(") ? Text.free(filters) : Text.of(filters))
                                        .plus("."));
    }

    private Text electrodes() {
        List<Electrode> present = new ElectrodeGraph(info.channels()).electrodes();
        List<Electrode> absent = Electrode.TEN_TWENTY.stream()
                .filter(electrode -> !present.contains(electrode))
                .toList();
        List<Electrode> further = present.stream()
                .filter(electrode -> !Electrode.TEN_TWENTY.contains(electrode))
                .toList();
        String placed;
        if (present.isEmpty()) {
            placed = "The channel labels name no electrodes";
        } else if (2 * absent.size() > Electrode.TEN_TWENTY.size()) {
            placed = named(present);
        } else {
            placed = "10-20 system" + (absent.isEmpty() ? "" : " without " + named(absent))
                    + (further.isEmpty() ? "" : ", with " + named(further));
        }
        Text bad = Text.joined(", ", study.badElectrodes().stream().sorted().map(Text::channel));
        Stream<Text> unanalysed =
                Coverage.notices(info.channels(), EnumSet.complementOf(EnumSet.of(Coverage.Reason.REFERENCE))).stream()
                        .map(notice -> Text.free(Appendix.withoutHints(notice), "Some channels were not analysed."));
        return Text.joined(
                " ",
                Stream.concat(
                        Stream.of(
                                Text.of(placed + "."),
                                bad.isBlank()
                                        ? bad
                                        : Text.of("Set aside as bad: ")
                                                .plus(bad)
                                                .plus(".")),
                        unanalysed));
    }

    private Text badStretches(ReportClock clock) {
        Text each = Text.joined(
                "; ",
                study.review().marks().stream()
                        .filter(BadStretches::isOne)
                        .map(mark -> Text.joined(
                                        ", ", mark.finding().channels().stream().map(Text::channel))
                                .plus(" for " + Wording.duration(mark.span().durationSeconds()) + ", beginning at ")
                                .plus(clock.at(mark.span().startMicros()))));
        return each.isBlank()
                ? each
                : Text.of(" Bad for a stretch: ").plus(each).plus(".");
    }

    private Text settings(@Nullable PageSettings stored) {
        PageSettings settings = stored == null ? PageSettings.of(DisplaySettings.CLINICAL) : stored;
        Montage shown = MontageLayout.of(settings.toDisplay().montage(), info.channels(), study.badElectrodes())
                .shown();
        return Text.of(stored == null ? "The defaults: " : "")
                .plus(OwnNames.inSettings(settings.describe(shown, info)))
                .plus(", " + Wording.number(settings.microvoltsPerMillimetre()) + " µV/mm.");
    }

    private static String named(List<Electrode> electrodes) {
        return electrodes.stream().map(Electrode::name).collect(Collectors.joining(", "));
    }
}
