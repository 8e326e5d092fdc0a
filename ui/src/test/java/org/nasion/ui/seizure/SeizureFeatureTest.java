package org.nasion.ui.seizure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.Method;
import org.nasion.analysis.Series;
import org.nasion.analysis.seizure.SeizureAnalysis;
import org.nasion.analysis.seizure.SeizureExplanation;
import org.nasion.base.ProblemException;
import org.nasion.learning.newfm.Bswfm;
import org.nasion.learning.newfm.Input;
import org.nasion.learning.newfm.Newfm;
import org.nasion.mark.MarkKind;
import org.nasion.mark.seizure.Aspect;
import org.nasion.mark.seizure.SeizureDescription;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.feature.RecordingClock;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.window.WindowTestBase;

class SeizureFeatureTest extends WindowTestBase {
    @Test
    void selectingASeizureShowsItsRulesAndCurves() {
        Recording calm = SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, 60, 4);
        StudyContext study = open(
                Simulation.on(calm, 1)
                        .add(
                                EventKind.SEIZURE
                                        .recipe()
                                        .at("T7")
                                        .size(9, 9)
                                        .hertz(6, 6)
                                        .seconds(25, 25),
                                20)
                        .recording(),
                true);
        awaitAnalyses();

        interact(() -> study.marks()
                .goTo(study.marks().shown().stream()
                        .filter(mark -> mark.kind() == MarkKind.SEIZURE)
                        .findFirst()
                        .orElseThrow()));

        await(() -> lookup(".seizure-panel").tryQuery().isPresent());
        assertThat(get(() -> lookup(".seizure-panel .label").queryAllAs(Label.class).stream()
                        .map(Label::getText)
                        .toList()))
                .anyMatch(text -> text.matches("Rhythmic .* Hz slowing to .* Hz, left temporal.* s"))
                .filteredOn(text -> text.matches(".* is .*, at .*: (for|against) a seizure .*"))
                .hasSize(6);
        assertThat(get(() -> from(lookup(".seizure-panel").<Node>query())
                        .lookup(Surface.class::isInstance)
                        .queryAll()))
                .hasSize(7);
    }

    @Test
    void theClinicalOnsetIsTypedAsSecondsFromTheEegOnsetAndMustLieInTheRecording() {
        RecordingClock clock =
                new RecordingClock(SyntheticEeg.of(List.of("Cz"), 256, 60, 1).info());
        DescriptionViewModel form = new DescriptionViewModel(SeizureDescription.NONE, Span.ofSeconds(20, 25), clock);
        form.addSign("staring");
        form.addSign("fall");
        form.step(Aspect.SIDE, 1);
        form.step(Aspect.SIDE, 1);
        form.addSign("staring");
        form.clinicalOnset.set("-4,5 s");

        assertThat(form.description().inWords()).startsWith("side: right; signs: staring, fall;");
        assertThat(form.description().clinicalOnsetMicros()).hasValue(15_500_000);
        for (String slip : List.of("-30", "soon")) {
            form.clinicalOnset.set(slip);
            assertThatThrownBy(form::description).isInstanceOf(ProblemException.class);
        }
    }

    @Test
    void aFewSecondsOfHighScoreStayInSightInADay() {
        ScoreLane lane = new ScoreLane(() -> 86_400 * Times.SECOND);

        lane.take(
                List.of(new Series(
                        SeizureAnalysis.SCORE, 40_000 * Times.SECOND, Times.SECOND, 1, new float[] {0, 0.75f, 0})),
                false);

        assertThat(lane.highestIn(Span.ofSeconds(39_950, 100))).isEqualTo(0.75);
        assertThat(lane.highestIn(Span.ofSeconds(0, 39_900))).isZero();
        lane.take(List.of(), true);
        assertThat(lane.highestIn(Span.ofSeconds(0, 86_400))).isZero();
    }

    @Test
    void everyFeatureOfBothMethodsHasWordsAndAUnit() {
        Bswfm curve = new Bswfm(new double[] {-1, 0.2, 0.5, 0.8, 2}, new double[] {0, 0, 1});
        Bswfm flat = new Bswfm(curve.vertices(), new double[3]);
        Newfm.Reason input = new Newfm.Reason(new Input(0, 0, 2.5), 2, curve, flat);

        assertThat(Stream.of(Method.values()).flatMap(method -> SeizureExplanation.featureNames(method).stream()))
                .map(name -> RuleWords.rule(new SeizureExplanation.Reason(
                        name.substring(0, name.indexOf('.')), name.substring(name.indexOf('.') + 1), input)))
                .doesNotHaveDuplicates()
                .anyMatch(rule -> rule.startsWith("Alpha power over the head is very high, at 100 µV²: for a seizure"));
    }
}
