package org.nasion.ui.groups;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.base.Progress;
import org.nasion.display.DisplaySettings;
import org.nasion.group.Foci;
import org.nasion.group.Match;
import org.nasion.group.place.SpikePlace;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.review.Reviewer;
import org.nasion.review.Role;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;

class GroupsViewModelTest {
    private static final Foci FOCI = Foci.of(8, 4);

    @TempDir
    Path folder;

    private final Tasks tasks = Tasks.immediate();
    private Workspace workspace;
    private Study study;
    private MarksViewModel marks;
    private GroupsViewModel groups;

    @BeforeEach
    void open() {
        workspace = Workspace.open(folder);
        study = Study.of(workspace, FOCI.recording());
        study.analyze(Set.of(AnalysisKind.SPIKES), Method.DEFAULT, Progress.NONE, () -> 0);
        marks = new MarksViewModel(
                study.review(), new PageViewModel(study.recording(), DisplaySettings.CLINICAL, tasks), tasks);
        groups = new GroupsViewModel(study, marks, tasks);
        groups.open();
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    private List<MarkStatus> statuses(int group) {
        return groups.cursor().groups().get(group).members().stream()
                .map(Mark::status)
                .toList();
    }

    @Test
    void acceptingAGroupSparesWhatWasRejectedAndOneUndoTakesItBack() {
        groups.move(at -> at.pickTo(1));
        groups.reasonProperty().set("wicket spike");
        groups.decideChosen(false);
        assertThat(groups.cursor().memberIndex()).isEqualTo(2);
        assertThat(groups.cursor().members().get(1).reason()).isEqualTo("wicket spike");
        assertThat(groups.reasonProperty().get()).isEmpty();

        groups.decideGroup(true);
        assertThat(groups.cursor().groupIndex()).isEqualTo(1);
        assertThat(statuses(0))
                .startsWith(MarkStatus.REJECTED, MarkStatus.REJECTED, MarkStatus.ACCEPTED)
                .doesNotContain(MarkStatus.PROPOSED);
        assertThat(statuses(1)).containsOnly(MarkStatus.PROPOSED);

        groups.reverse(Review::undo);
        assertThat(statuses(0))
                .startsWith(MarkStatus.REJECTED, MarkStatus.REJECTED)
                .doesNotContain(MarkStatus.ACCEPTED);
    }

    @Test
    void aSecondReaderConfirmsAGroupWithoutOverturningARejection() {
        List<Mark> members = groups.cursor().members();
        study.review()
                .decide(
                        new Reviewer("Screener", Role.TECHNICIAN),
                        List.of(
                                Change.reject(members.get(0).id(), ""),
                                Change.accept(members.get(1).id())));
        groups.decideGroup(true);

        assertThat(statuses(0).get(0)).isEqualTo(MarkStatus.REJECTED);
        assertThat(marks.all().find(members.get(1).id()).orElseThrow().verdict().reviewers())
                .hasSize(2);
    }

    @Test
    void aNeurologistsDecisionOnAGroupRulesOverATechniciansInOneStep() {
        workspace.reviewers().choose(new Reviewer("Tom", Role.TECHNICIAN));
        groups.decideGroup(true);
        int size = statuses(0).size();
        assertThat(Texts.standing(groups.cursor().groups().get(0).members()))
                .isEqualTo(size + " accepted by Tom (screened only)");
        workspace.reviewers().choose(new Reviewer("Nora", Role.NEUROLOGIST));
        groups.move(at -> at.goToGroup(0));
        groups.decideGroup(false);
        assertThat(Texts.standing(groups.cursor().groups().get(0).members())).isEqualTo(size + " rejected by Nora");
        groups.move(at -> at.goToGroup(0));
        groups.decideGroup(true);
        assertThat(statuses(0)).containsOnly(MarkStatus.ACCEPTED);
        groups.reverse(Review::undo);
        groups.reverse(Review::undo);
        assertThat(Texts.standing(groups.cursor().groups().get(0).members()))
                .isEqualTo(size + " accepted by Tom (screened only)");
    }

    @Test
    void marksThatTheSensitivityHidesAreNeitherShownNorDecided() {
        List<Mark> all = groups.cursor().groups().stream()
                .flatMap(group -> group.members().stream())
                .toList();
        double middle = all.stream().mapToDouble(Mark::confidence).sorted().toArray()[all.size() / 2];
        marks.leastConfidenceProperty().set(middle);
        groups.cursor().groups().forEach(group -> groups.decideGroup(false));

        assertThat(marks.all().stream().filter(mark -> mark.status() == MarkStatus.REJECTED))
                .isNotEmpty()
                .hasSizeLessThan(all.size())
                .allMatch(mark -> mark.confidence() >= middle);
    }

    @Test
    void splittingGoesToTheNewGroupAndMergingJoinsThemAgain() {
        String name = groups.cursor().group().orElseThrow().name();
        int size = groups.cursor().members().size();
        groups.move(at -> at.pickTo(2));
        groups.split();
        assertThat(groups.cursor().members()).hasSize(3);

        groups.move(GroupCursor::toggleTick);
        groups.move(at -> at.goToGroup(name));
        groups.merge();
        assertThat(groups.cursor().group().orElseThrow().name()).isEqualTo(name);
        assertThat(groups.cursor().members()).hasSize(size);
    }

    @Test
    void markingMatchesAcceptsDetectionsAndAddsTheRestOnce() {
        SimilarViewModel similar = new SimilarViewModel(study, marks, tasks);
        similar.search(FOCI.sources().get(0).get(1), () -> {});
        List<Match> best = similar.matchesProperty().get().subList(0, 4);
        int before = marks.all().size();
        similar.mark(best, "Like F7");
        assertThat(best).allMatch(match -> similar.markAt(match).orElseThrow().status() == MarkStatus.ACCEPTED);

        similar.kindProperty().set(MarkKind.NOTE);
        similar.mark(best, "Like F7");
        similar.mark(best, "Like F7");
        assertThat(marks.all().size()).isEqualTo(before + 4);
        assertThat(marks.all().stream().filter(mark -> mark.kind() == MarkKind.NOTE))
                .allMatch(note -> note.comment().equals("Like F7")
                        && note.span().durationMicros() == 0
                        && note.finding().channels().isEmpty());
    }

    @Test
    void aStretchWithItsSlowWaveOnADerivationBecomesASpikeAtElectrodes() {
        Finding truth = FOCI.sources().get(0).get(3);
        Finding chosen =
                SimilarViewModel.findingOf(Span.ofSeconds(truth.span().startSeconds() - 0.1, 0.5), List.of("Fp1-F7"));
        Finding placed = SpikePlace.of(study.reader(), chosen);
        assertThat(placed.kind()).isEqualTo(MarkKind.SPIKE);
        assertThat(placed.channels()).first().isEqualTo("F7");
        assertThat(truth.span().contains(placed.span().middleMicros())).isTrue();
        assertThat(placed.span().durationSeconds()).isLessThan(0.1);
    }
}
