package org.nasion.worklist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.base.Progress;
import org.nasion.group.Match;
import org.nasion.group.SpikeGroup;
import org.nasion.group.WaveformSearch;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.review.Change;
import org.nasion.review.Scripted;
import org.nasion.review.Workspace;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.Demo;
import org.nasion.simulation.Simulation;
import org.nasion.study.Study;

class EarlierStudyTest {
    private static FileFacts of(String name, String id, String born) {
        return new FileFacts(name, id, born, "", 0, "", 0, 0, "");
    }

    @Test
    void patientsAreMatchedByIdOrByNameAndBirthDateAndNeverByAPlaceholder() {
        FileFacts anna = of("Müller Anna", "T-1", "1951-05-02");
        assertThat(List.of(
                        of("Berger Anna", "t-1", "1951-05-02"), of("", "T-1", ""), of("ANNA MULLER", "", "1951-05-02")))
                .allMatch(anna::isOfSamePatient);
        assertThat(List.of(
                        of("Müller Anna", "T-2", "1951-05-02"),
                        of("Müller Anna", "T-1", "1960-01-01"),
                        of("Kim Lee", "T-1", ""),
                        of("Müller Anna", "", "")))
                .noneMatch(anna::isOfSamePatient);
        assertThat(List.of(of("", "", "1900-01-01"), of("X", "0", ""), of("Anonymous", "unknown", "1900-01-01")))
                .noneMatch(one -> one.isOfSamePatient(one));
    }

    @Test
    void anEarlierFocusIsFoundInTodaysSimulatedRecordingWithoutItsFileAboveAnyChanceMatch(@TempDir Path folder) {
        try (Workspace workspace = Workspace.open(folder)) {
            Simulation before = Demo.of(4, 1);
            Study then = Study.of(workspace, before.recording());
            then.analyze(Set.of(AnalysisKind.SPIKES), Method.DEFAULT, Progress.NONE, () -> 0);
            then.review()
                    .decide(
                            Scripted.NORA,
                            then.review().marks().shown().stream()
                                    .filter(mark -> before.truth().stream()
                                            .anyMatch(event -> event.kind() == MarkKind.SPIKE
                                                    && event.span().overlaps(mark.span())))
                                    .map(mark -> Change.accept(mark.id()))
                                    .toList());
            SpikeGroup focus = EarlierStudy.of(
                            workspace,
                            new StudyRow(
                                    then.review().fingerprint(),
                                    folder,
                                    StudyState.ANALYSED,
                                    FileFacts.UNKNOWN,
                                    0,
                                    Counts.NONE,
                                    Screening.NONE,
                                    "",
                                    false))
                    .foci()
                    .get(0);

            // The same patient's discharges, on another background.
            Simulation today = Demo.on(Demo.background(4, 3), 1);
            List<Match> found = search(today.recording(), focus);
            List<SpikeGroup> groups = SpikeGroup.among(then.groupedMarks().shown().stream());
            assertThat(focus.mostAlike(groups).map(SpikeGroup::name)).contains(focus.name());
            List<Span> there = today.truth().stream()
                    .filter(finding -> finding.kind() == MarkKind.SPIKE
                            && finding.channels().contains("F7"))
                    // The one sharp wave there has another shape, and is not found.
                    .filter(finding -> finding.span().durationSeconds() < 0.1)
                    .map(Finding::span)
                    .toList();
            assertThat(there)
                    .hasSizeGreaterThan(2)
                    .allMatch(span ->
                            found.stream().anyMatch(match -> match.span().overlaps(span)));
            assertThat(found.subList(0, 10))
                    .allMatch(match -> today.truth().stream()
                            .anyMatch(event ->
                                    Set.of(MarkKind.SPIKE, MarkKind.SEIZURE).contains(event.kind())
                                            && event.span().overlaps(match.span())));
            assertThat(search(Demo.background(4, 3), focus))
                    .allMatch(chance -> chance.similarity() < found.get(9).similarity());
        }
    }

    private static List<Match> search(Recording recording, SpikeGroup group) {
        return new WaveformSearch(new ScalpReader(recording, Set.of()), group).run(soFar -> {}, Progress.NONE);
    }

    @Test
    void onePatientsConsecutiveFilesAreProposedForJoiningAndUnnamedOnesAreNot() {
        BiFunction<String, Integer, StudyRow> row = (id, hour) -> new StudyRow(
                id + hour,
                Path.of(id + hour + ".edf"),
                StudyState.ANALYSED,
                new FileFacts("", id, "", "2020-01-01T1" + hour + ":00:00", 3600 * Times.SECOND, "", 0, 0, ""),
                0,
                Counts.NONE,
                Screening.NONE,
                "",
                false);
        assertThat(JoinProposal.among(List.of(
                        row.apply("A", 1), row.apply("A", 0), row.apply("A", 8), row.apply("X", 0), row.apply("X", 1))))
                .extracting(JoinProposal::files)
                .containsExactly(List.of(Path.of("A0.edf"), Path.of("A1.edf")));
    }
}
