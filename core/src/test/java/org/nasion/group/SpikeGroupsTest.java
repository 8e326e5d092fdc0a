package org.nasion.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.testing.Waves;
import org.nasion.training.Learners;

class SpikeGroupsTest {
    private static final Foci FOCI = Foci.of(15, 4);

    @TempDir
    Path folder;

    private Workspace workspace;
    private Study study;
    private SpikeGroups groups;

    @BeforeEach
    void open() {
        workspace = Workspace.open(folder);
        study = Study.of(workspace, FOCI.recording());
        study.analyze(Set.of(AnalysisKind.SPIKES), Method.DEFAULT, Progress.NONE, () -> 0);
        groups = new SpikeGroups(study.review());
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    private List<SpikeGroup> shown() {
        return SpikeGroup.among(study.groupedMarks().shown().stream());
    }

    private SpikeGroup groupOf(int source) {
        return Collections.max(shown(), Comparator.comparingLong(group -> countOf(group, source)));
    }

    private static long countOf(SpikeGroup group, int source) {
        return group.members().stream()
                .filter(mark -> FOCI.sourceOf(mark.span()) == source)
                .count();
    }

    private Map<String, String> namesById() {
        return study.groupedMarks().stream().collect(Collectors.toMap(Mark::id, Mark::group));
    }

    @Test
    void sourcesThatDifferInFieldOrInShapeGetGroupsOfTheirOwn() {
        Analysis spikes = Learners.bundled(AnalysisKind.SPIKES, Method.DEFAULT);
        List<Mark> marks = FOCI.sources().stream()
                .flatMap(List::stream)
                .map(truth -> new Mark(
                        truth.span().toString(),
                        truth,
                        1,
                        null,
                        spikes.measure(study.reader(), truth),
                        "",
                        Mark.Verdict.NONE))
                .sorted(Mark.BY_ONSET)
                .toList();
        Map<String, String> names = Grouping.of(marks, GroupEdits.NONE);
        List<SpikeGroup> largest = SpikeGroup.among(
                        marks.stream().map(mark -> mark.withGroup(names.getOrDefault(mark.id(), ""))))
                .subList(0, 3);

        assertThat(largest)
                .extracting(SpikeGroup::name)
                .containsExactlyInAnyOrder("F7 spike-and-wave", "F7 sharp wave", "C4 spike");
        assertThat(largest)
                .allSatisfy(group -> assertThat(countOf(
                                group, FOCI.sourceOf(group.members().get(0).span())))
                        .isEqualTo(group.members().size())
                        .isGreaterThanOrEqualTo(13));
    }

    @Test
    void decisionsLeaveTheGroupsAlone() {
        Map<String, String> before = namesById();
        study.review()
                .decide(groupOf(0).members().stream()
                        .map(mark -> Change.reject(mark.id(), ""))
                        .toList());
        assertThat(namesById()).isEqualTo(before);
    }

    @Test
    void aMergeSurvivesARestartAndASplitByLikenessPartsItAgain() {
        String name = groupOf(0).name();
        groups.merge(List.of(name, groupOf(2).name()));
        close();
        open();
        assertThat(groupOf(2).name()).isEqualTo(name).isEqualTo(groupOf(0).name());

        groups.splitByLikeness(name, Detection.SHOWN_FROM);
        assertThat(countOf(groupOf(0), 2)).isZero();
        assertThat(countOf(groupOf(2), 0)).isZero();
    }

    @Test
    void editsAreTakenBackOneByOne() {
        Map<String, String> before = namesById();
        SpikeGroup group = groupOf(0);
        List<String> ids = group.members().stream().limit(10).map(Mark::id).toList();
        String renamed = groups.rename(groups.split(group.name(), ids), " =Wicket\t\"왼쪽\"\n");

        assertThat(renamed).isEqualTo("=Wicket \"왼쪽\"");
        assertThat(study.groupedMarks().stream()
                        .filter(mark -> mark.group().equals(renamed))
                        .map(Mark::id))
                .isEqualTo(ids);
        assertThat(List.of(groups.undoEdit(), groups.undoEdit(), groups.undoEdit()))
                .containsExactly(true, true, false);
        assertThat(namesById()).isEqualTo(before);
    }

    @Test
    void anEditThatMakesNoSenseIsRefused() {
        SpikeGroup group = groupOf(0);
        assertThatThrownBy(() -> groups.split(group.name(), List.of())).isInstanceOf(ProblemException.class);
        assertThatThrownBy(() -> groups.rename(group.name(), " ")).isInstanceOf(ProblemException.class);
        assertThatThrownBy(() -> groups.rename(group.name(), groupOf(2).name())).hasMessageContaining("merge");
    }

    @Test
    void editsFindTheirMarksAfterANewAnalysisHasMovedThem() {
        List<Mark> members = groupOf(0).members();
        List<Mark> anew = members.stream()
                .map(mark -> new Mark(
                        "new" + mark.id(),
                        new Finding(
                                MarkKind.SPIKE,
                                "",
                                new Span(
                                        mark.span().startMicros() + 8000,
                                        mark.span().endMicros() + 20_000),
                                mark.finding().channels()),
                        1,
                        null,
                        mark.evidence(),
                        "",
                        Mark.Verdict.NONE))
                .toList();
        GroupEdits edits =
                GroupEdits.parse(GroupEdits.NONE.with(Map.of("Mine", members)).toJson());
        assertThat(Grouping.of(anew, edits).values()).hasSameSizeAs(anew).containsOnly("Mine");
    }

    @Test
    void damagedEditsNeverStopTheMarksFromBeingListed() {
        Map<String, String> before = namesById();
        study.review().documents().write("groups", "{\"version\": 1, \"edits\": [[{");
        assertThat(namesById()).isEqualTo(before);
        assertThatThrownBy(() -> groups.rename(groupOf(0).name(), "New")).hasMessageContaining("damaged");
    }

    @Test
    void theAveragePeaksAtTheSourceAndIsQuieterThanAMember() {
        List<Mark> members = groupOf(2).members();
        Snippet average = Snippet.average(study.reader(), members);
        int far = average.names().indexOf("O1");

        assertThat(average.microvolts()[average.names().indexOf("C4")][Snippet.PEAK_SAMPLE])
                .isNegative()
                .isEqualTo((float) Arrays.stream(average.microvolts())
                        .mapToDouble(row -> row[Snippet.PEAK_SAMPLE])
                        .min()
                        .orElseThrow());
        assertThat(Waves.settledAmplitude(average.microvolts()[far]))
                .isLessThan(Waves.settledAmplitude(Snippet.average(study.reader(), members.subList(0, 1))
                                .microvolts()[far])
                        / 2);
        assertThat(Arrays.stream(groupOf(2).spread(study.recording().info().durationMicros(), 7))
                        .sum())
                .isEqualTo(members.size());
    }
}
