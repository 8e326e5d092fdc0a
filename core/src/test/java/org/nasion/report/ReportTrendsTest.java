package org.nasion.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.base.Progress;
import org.nasion.recording.Span;
import org.nasion.report.form.TrendFigure;

class ReportTrendsTest extends ReportFixture {
    private TrendFigure figure() {
        return reports.current(Progress.NONE).content().trends();
    }

    @Test
    void theFigureIsDrawnAgainOnlyWhenWhatItShowsHasChanged() {
        new ReportTrends(study).choose(Span.ofSeconds(0, 120), List.of("marks", "power_left"));
        TrendFigure first = figure();
        write(Part.IMPRESSION, "Typed since.");
        assertThat(figure()).isSameAs(first);

        study.review().decide(NEUROLOGIST, List.of(seizure(20, 30)));
        TrendFigure marked = figure();
        assertThat(marked).isNotEqualTo(first);

        study.analyze(Set.of(AnalysisKind.TRENDS), Method.DEFAULT, Progress.NONE, () -> 0);
        assertThat(figure()).isNotSameAs(marked);

        new ReportTrends(study).choose(Span.ofSeconds(0, 60), List.of("marks"));
        assertThat(figure().lanes()).hasSize(1);
    }
}
