package org.nasion.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.Marks;
import org.nasion.report.finding.ConfirmedFinding;
import org.nasion.report.finding.Screening;
import org.nasion.report.form.Line;
import org.nasion.report.form.Text;
import org.nasion.report.form.Topic;
import org.nasion.sleep.Hypnogram;
import org.nasion.sleep.SleepFigures;
import org.nasion.sleep.Stage;

/** Sleep as a reader has scored or accepted it. What only the model proposes is no finding. */
final class SleepLine {
    private SleepLine() {}

    /** Empty while no stage is confirmed. */
    static Optional<Line> of(Findings findings) {
        List<Mark> stages = findings.confirmed(MarkKind.SLEEP_STAGE);
        Hypnogram hypnogram = Hypnogram.of(Marks.of(stages));
        if (hypnogram.stretches().isEmpty()) {
            return Optional.empty();
        }
        List<ConfirmedFinding> counted = findings.betweenSeizures().stream()
                .filter(finding -> !finding.discharges().isEmpty() && !Screening.isAll(finding.marks()))
                .toList();
        SleepFigures all = SleepFigures.of(
                hypnogram,
                counted.stream()
                        .flatMap(finding -> finding.discharges().stream())
                        .toList());
        Text text = Text.of(time(all));
        if (!counted.isEmpty() && all.asleepSeconds() > 0) {
            text = text.plus(" Times a minute: ")
                    .plus(Text.joined(
                            "; ",
                            counted.stream()
                                    .map(finding -> findings.nameOf(finding).plus(rates(hypnogram, finding)))))
                    .plus(".");
        }
        if (!counted.isEmpty() && !Double.isNaN(all.spikeWaveIndex())) {
            text = text.plus(" Spike-wave index " + Wording.percent(all.spikeWaveIndex(), 1) + " ("
                    + SleepFigures.INDEX_METHOD + ").");
        }
        return Optional.of(Line.of(Topic.SLEEP, text).withCaveat(Screening.caveat(stages)));
    }

    private static String time(SleepFigures figures) {
        String scored = Wording.duration(figures.awakeSeconds() + figures.asleepSeconds());
        String depths = figures.stageSeconds().entrySet().stream()
                .filter(stage -> stage.getKey().isAsleep() && stage.getKey() != Stage.SLEEP)
                .map(stage -> stage.getKey().name() + " " + Wording.duration(stage.getValue()))
                .collect(Collectors.joining(", "));
        return figures.asleepSeconds() == 0
                ? "Awake throughout the " + scored + " scored."
                : "Asleep for " + Wording.duration(figures.asleepSeconds()) + " of the " + scored + " scored"
                        + (depths.isEmpty() ? "." : " (" + depths + ").");
    }

    /** A burst counts once here too. */
    private static String rates(Hypnogram hypnogram, ConfirmedFinding finding) {
        SleepFigures.Rate rate = SleepFigures.of(
                        hypnogram,
                        finding.occurrences().stream()
                                .map(mark -> mark.withGroup(""))
                                .toList())
                .rates()
                .values()
                .iterator()
                .next();
        return (Double.isNaN(rate.awake()) ? "" : String.format(Locale.ROOT, " %.2f awake,", rate.awake()))
                + String.format(Locale.ROOT, " %.2f asleep", rate.asleep());
    }
}
