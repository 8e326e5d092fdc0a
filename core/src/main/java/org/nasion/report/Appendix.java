package org.nasion.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.analysis.artifact.SignalQuality;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.report.form.Line;
import org.nasion.report.form.Text;
import org.nasion.report.form.Topic;
import org.nasion.review.AnalysisState;
import org.nasion.study.Study;

/** What an auditor may want and the referring doctor does not: signal quality, time read, reviewers, models and the file. */
final class Appendix {
    private static final double POOR_SHARE = 0.5;
    private static final String NAMING_AN_OPTION = "[^.;]*[\\s(]--[a-z][^.;]*";

    private final Study study;
    private final RecordingInfo info;
    private final Findings findings;
    private final List<AnalysisState> states;

    Appendix(Study study, Findings findings) {
        this.study = study;
        this.findings = findings;
        info = study.recording().info();
        states = study.review().results().states();
    }

    List<Line> lines(List<Finding> artifacts) {
        List<Span> read =
                Spans.shared(Spans.recorded(info), study.review().settings().readRanges());
        return List.of(
                Line.of(Topic.QUALITY, quality(artifacts)),
                Line.of(
                        Topic.READ,
                        read.isEmpty() ? "None recorded." : share(Spans.seconds(read)) + " of the recording."),
                Line.of(Topic.UNREVIEWED, unreviewed()),
                Line.of(Topic.GROUPS, groups()),
                Line.of(Topic.REVIEWERS, String.join(", ", findings.reviewers())),
                Line.of(Topic.MODELS, models()),
                Line.of(
                        Topic.FILE,
                        Text.joined(
                                " ",
                                Stream.concat(
                                        Stream.of(Text.of(info.format() + ".")),
                                        notices(info).stream().map(notice -> Text.free(notice, ""))))));
    }

    static List<String> notices(RecordingInfo info) {
        return info.notices().stream()
                .map(Appendix::withoutHints)
                .filter(notice -> !notice.isEmpty())
                .toList();
    }

    /** Without the clauses that tell which option of the command line to use. */
    static String withoutHints(String notice) {
        return !notice.contains("--")
                ? notice
                : notice.replaceAll(";" + NAMING_AN_OPTION, "")
                        .replaceAll(NAMING_AN_OPTION + "\\.?", "")
                        .strip();
    }

    private Text quality(List<Finding> artifacts) {
        if (states.stream().noneMatch(state -> state.kind() == AnalysisKind.ARTIFACTS && state.finished())) {
            return Text.of("Not known, because the artifact analysis has not covered the recording.");
        }
        SignalQuality quality = SignalQuality.of(info, study.reader().scalp().names(), artifacts);
        Text poor = Text.joined(
                ", ",
                quality.electrodes().stream()
                        .filter(electrode ->
                                electrode.lostShares().getOrDefault(ArtifactKind.ELECTRODE, 0.0) > POOR_SHARE)
                        .map(electrode -> Text.channel(electrode.name())));
        return Text.of(share(quality.usableShare() * info.recordedSeconds()) + " usable, outside "
                        + Wording.count(artifacts.size(), "artifact") + ".")
                .plus(
                        poor.isBlank()
                                ? poor
                                : Text.of(" Faulty for most of the time: ")
                                        .plus(poor)
                                        .plus("."));
    }

    private Text groups() {
        return Text.joined(
                " ",
                findings.betweenSeizures().stream()
                        .filter(finding -> !finding.otherGroups().isEmpty())
                        .map(finding -> findings.nameOf(finding)
                                .plus(" takes in discharges that were grouped as ")
                                .plus(Text.joined(
                                        ", ",
                                        finding.otherGroups().stream()
                                                .map(group -> OwnNames.ofFinding(group, "another group"))))
                                .plus(".")));
    }

    private String unreviewed() {
        String counts = Findings.counts(
                findings.clinicalCountedOnce().filter(mark -> mark.status().isOpen()));
        return counts.isEmpty() ? "" : "Marked as possible, and not counted as findings: " + counts + ".";
    }

    /** Those behind the marks on view, then any earlier ones behind confirmed findings. */
    private String models() {
        List<AnalysisState> mentioned = states.stream()
                .filter(state -> MarkKind.ON_PAGES.stream().anyMatch(state.kind()::makes)
                        || findings.all().stream().anyMatch(mark -> state.kind().makes(mark.kind())))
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
}
