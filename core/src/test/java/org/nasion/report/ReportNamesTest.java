package org.nasion.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nasion.base.Progress;
import org.nasion.display.naming.ElectrodeNames;
import org.nasion.group.SpikeGroups;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.trend.MarkTrends;
import org.nasion.trend.plot.PlotPicture;

class ReportNamesTest extends ReportFixture {
    private void confirmASeizureAndASpike() {
        study.review()
                .decide(
                        NEUROLOGIST,
                        List.of(
                                seizure(20, 30),
                                Change.add(new Finding(
                                        MarkKind.SPIKE, "spike", Span.ofSeconds(80, 0.07), List.of("P7", "T7")))));
    }

    @Test
    void aDraftFollowsTheChosenNamesAndASignedReportKeepsItsOwn() {
        confirmASeizureAndASpike();
        write(Part.IMPRESSION, "Abnormal.");
        assertThat(printed())
                .contains("P7 spike", "T8-P8", "Longitudinal bipolar")
                .doesNotContain("18.3");

        new Stationery(workspace).setElectrodeNames(ElectrodeNames.CLASSIC);
        assertThat(printed()).contains("T5 spike", "maximal at T5", "T4-T6").doesNotContainPattern("\\b[TP][78]\\b");
        Report anonymous = reports.current(Progress.NONE).deidentified(text -> "");
        assertThat(anonymous.facts().groups().first())
                .extracting(Facts.Group::title)
                .containsExactly("T5 spike");
        assertThat(anonymous.pages().get(0).settings()).startsWith("Longitudinal bipolar");

        reports.sign(NEUROLOGIST.name(), Progress.NONE);
        new Stationery(workspace).setElectrodeNames(ElectrodeNames.MODERN);
        assertThat(printed()).contains("T5 spike").doesNotContain("P7");
    }

    @Test
    void theReadersOwnWordsStayAsTyped() {
        new Stationery(workspace).setElectrodeNames(ElectrodeNames.CLASSIC);
        reword("Medication", "Trial drug P7");
        assertThat(printed()).contains("Trial drug P7");
    }

    @Test
    void aGroupThatAReaderNamedIsCalledTheSameInTheTextAndTheTrends() {
        confirmASeizureAndASpike();
        new Stationery(workspace).setElectrodeNames(ElectrodeNames.CLASSIC);
        new ReportTrends(study).choose(Span.ofSeconds(0, 120), List.of(MarkTrends.BY_GROUP));
        assertThat(groupsInTheTrends()).containsExactly("T5 spike");

        new SpikeGroups(study.review()).rename("P7 spike", "As on drug P7");

        assertThat(printed()).contains("As on drug P7");
        assertThat(groupsInTheTrends()).containsExactly("As on drug P7");
    }

    private List<String> groupsInTheTrends() {
        return reports.current(Progress.NONE).content().trends().lanes().get(0).axis().stream()
                .map(PlotPicture.Label::text)
                .toList();
    }
}
