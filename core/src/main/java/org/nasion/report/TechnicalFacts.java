package org.nasion.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.analysis.artifact.SignalQuality;
import org.nasion.display.DisplaySettings;
import org.nasion.display.Montage;
import org.nasion.display.MontageLayout;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Electrode;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.review.AnalysisState;
import org.nasion.signal.ElectrodeGraph;
import org.nasion.study.Study;

/** The statements of the technical description. */
final class TechnicalFacts {
    private static final int MOST_NAMED = 12;
    private static final double POOR_SHARE = 0.5;

    private final Study study;
    private final RecordingInfo info;

    TechnicalFacts(Study study) {
        this.study = study;
        info = study.recording().info();
    }

    List<Facts.Fact> list(Draft draft, Findings findings, List<Finding> artifacts, List<Span> read) {
        List<AnalysisState> states = study.review().results().states();
        return List.of(
                new Facts.Fact("Recording", recording()),
                new Facts.Fact("Electrodes", electrodes()),
                new Facts.Fact("Review settings", settings(draft.settings())),
                new Facts.Fact("Usable time", usable(artifacts, states)),
                new Facts.Fact(
                        "Read on screen",
                        read.isEmpty() ? "None recorded." : share(Spans.seconds(read)) + " of the recording."),
                new Facts.Fact("Models", models(findings, states)));
    }

    private String recording() {
        List<Span> gaps = info.gaps();
        List<String> rates = info.channels().stream()
                .filter(channel -> channel.usable() && channel.lead().type() == ChannelType.EEG)
                .map(channel -> Wording.number(channel.rateHz()))
                .distinct()
                .toList();
        return Wording.duration(info.recordedSeconds())
                + (gaps.isEmpty()
                        ? ""
                        : " recorded, with " + Wording.count(gaps.size(), "gap") + " of "
                                + Wording.duration(Spans.seconds(gaps)) + " in all")
                + "; " + Wording.count(info.channels().size(), "channel")
                + (rates.isEmpty() ? "" : ", EEG at " + named(rates) + " Hz") + "; " + info.format() + ".";
    }

    private String electrodes() {
        List<Electrode> present = new ElectrodeGraph(info.channels()).electrodes();
        List<String> absent = Electrode.TEN_TWENTY.stream()
                .filter(electrode -> !present.contains(electrode))
                .map(Electrode::name)
                .toList();
        List<String> further = present.stream()
                .filter(electrode -> !Electrode.TEN_TWENTY.contains(electrode))
                .map(Electrode::name)
                .toList();
        String placed;
        if (present.isEmpty()) {
            placed = "The channel labels name no electrodes";
        } else if (2 * absent.size() > Electrode.TEN_TWENTY.size()) {
            placed = named(present.stream().map(Electrode::name).toList());
        } else {
            placed = "10-20 system" + (absent.isEmpty() ? "" : " without " + named(absent))
                    + (further.isEmpty() ? "" : ", with " + named(further));
        }
        boolean ecg =
                info.channels().stream().anyMatch(channel -> channel.lead().type() == ChannelType.ECG);
        List<String> bad = study.badElectrodes().stream().sorted().toList();
        return placed + (ecg ? "; ECG." : ".") + (bad.isEmpty() ? "" : " Set aside as bad: " + named(bad) + ".");
    }

    private String settings(@Nullable PageSettings stored) {
        PageSettings settings = stored == null ? PageSettings.of(DisplaySettings.CLINICAL) : stored;
        Montage shown = MontageLayout.of(settings.toDisplay().montage(), info.channels(), study.badElectrodes())
                .shown();
        return (stored == null ? "The defaults: " : "") + settings.describe(shown) + ", "
                + Wording.number(settings.microvoltsPerMillimetre()) + " µV/mm.";
    }

    private String usable(List<Finding> artifacts, List<AnalysisState> states) {
        if (states.stream().noneMatch(state -> state.kind() == AnalysisKind.ARTIFACTS && state.finished())) {
            return "Not known, because the artifact analysis has not covered the recording.";
        }
        SignalQuality quality = SignalQuality.of(info, study.reader().scalp().names(), artifacts);
        List<String> poor = quality.electrodes().stream()
                .filter(electrode -> electrode.lostShares().getOrDefault(ArtifactKind.ELECTRODE, 0.0) > POOR_SHARE)
                .map(SignalQuality.ElectrodeQuality::name)
                .toList();
        return share(quality.usableShare() * info.recordedSeconds()) + " outside detected or marked artifacts."
                + (poor.isEmpty() ? "" : " Faulty for most of the time: " + named(poor) + ".");
    }

    /** Those behind the marks on view, then any earlier ones behind confirmed findings. */
    private static String models(Findings findings, List<AnalysisState> states) {

        List<AnalysisState> mentioned = states.stream()
                .filter(state -> Stream.of(MarkKind.values())
                        .filter(state.kind()::makes)
                        .anyMatch(kind -> !kind.isWholeRecording()
                                || !findings.confirmed(kind).isEmpty()))
                .toList();
        Stream<String> current = mentioned.stream()
                .map(state -> state.obstacle().isEmpty()
                        ? state.version() + (state.finished() ? "" : " (unfinished)")
                        : state.kind().word() + " (could not run)");
        Stream<String> earlier = findings.all().stream()
                .filter(mark -> mark.status().isConfirmed())
                .map(Mark::model)
                .distinct()
                .filter(model -> !model.isEmpty()
                        && mentioned.stream().noneMatch(state -> state.version().startsWith(model)))
                .map(model -> model + " (earlier)");
        String list = Stream.concat(current, earlier).collect(Collectors.joining(", "));
        return list.isEmpty() ? "No analysis was run." : list + ".";
    }

    private String share(double seconds) {
        return Wording.duration(seconds) + " (" + Wording.percent(seconds, info.recordedSeconds()) + ")";
    }

    static String named(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }
}
