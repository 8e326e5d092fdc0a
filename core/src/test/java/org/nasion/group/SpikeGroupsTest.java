package org.nasion.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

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
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.review.Workspace;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Recipe;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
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

    private static List<SpikeGroup> grouped(Recording recording, List<Finding> truth) {
        Analysis spikes = Learners.bundled(AnalysisKind.SPIKES, Method.DEFAULT);
        ScalpReader reader = new ScalpReader(recording, Set.of());
        List<Mark> marks = truth.stream()
                .map(one -> new Mark(
                        one.span().toString(), one, 1, null, spikes.measure(reader, one), "", Mark.Verdict.NONE))
                .sorted(Mark.BY_ONSET)
                .toList();
        Map<String, String> names = Grouping.of(marks, GroupEdits.NONE);
        return SpikeGroup.among(marks.stream().map(mark -> mark.withGroup(names.getOrDefault(mark.id(), ""))));
    }

    @Test
    void eachFocusIsOneGroupWhateverItsShapes() {
        List<SpikeGroup> found = grouped(
                FOCI.recording(), FOCI.sources().stream().flatMap(List::stream).toList());
        assertThat(found)
                .extracting(
                        group -> group.name().substring(0, 2),
                        group -> group.members().size())
                .containsExactly(tuple("F7", 30), tuple("C4", 15));
    }

    @Test
    void neitherThePeakElectrodeNorThePolaritySplitsAFocusOrAGeneralisedDischarge() {
        List<Recipe> recipes = List.of(
                EventKind.SPIKE.recipe().field(Field.fallOff("F7", 0.7)).inverted(0.4),
                EventKind.SHARP_WAVE.recipe().field(Field.fallOff("T7", 0.7)).inverted(0.4),
                EventKind.SPIKE.recipe().field(Field.fallOff("T8", 0.7)).inverted(0),
                EventKind.SPIKE_AND_WAVE.recipe().generalised(1).inverted(0.3));
        Simulation simulation = Simulation.on(SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, 100, 2), 2);
        for (int turn = 0; turn < 48; turn++) {
            simulation.add(recipes.get(turn % 4).size(14, 16), 2 + 2.0 * turn);
        }
        List<SpikeGroup> found = grouped(simulation.recording(), simulation.truth());
        assertThat(found).extracting(group -> group.members().size()).containsExactly(24, 12, 12);
        assertThat(found).extracting(SpikeGroup::name).contains("Generalised spike-and-wave", "T8 spike");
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
