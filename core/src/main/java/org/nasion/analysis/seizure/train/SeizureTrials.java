package org.nasion.analysis.seizure.train;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nasion.analysis.Model;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.training.Table;

/** Tries models on real seizures that they never saw, repeated for twenty minutes and laid amid the patient's calm EEG. */
final class SeizureTrials {
    private static final double LONG_SECONDS = 1200;
    private static final double ONSET_SECONDS = 150;

    private final List<Double> delaysSeconds = new ArrayList<>();
    private int amidCalm;
    private int repeated;
    private int whole;
    private int unmarked;

    void add(Model model, SeizureVariants.Source source) {
        Excerpt seizure = source.seizure();
        if (!marks(model, seizure).isEmpty()) {
            List<Span> marks = marks(model, seizure.lasting(LONG_SECONDS));
            double covered = marks.stream()
                    .map(Span::durationSeconds)
                    .sorted(Comparator.reverseOrder())
                    .limit(3)
                    .reduce(0.0, Double::sum);
            repeated++;
            whole += marks.size() <= 3 && covered >= 0.7 * LONG_SECONDS ? 1 : 0;
            unmarked += marks.isEmpty() ? 1 : 0;
        }
        source.amidCalm(ONSET_SECONDS).ifPresent(excerpt -> {
            amidCalm++;
            marks(model, excerpt).stream()
                    .filter(Span.ofSeconds(ONSET_SECONDS, seizure.seconds())::overlaps)
                    .findFirst()
                    .ifPresent(mark -> delaysSeconds.add(mark.startSeconds() - ONSET_SECONDS));
        });
    }

    Table table() {
        double[] delays =
                delaysSeconds.stream().mapToDouble(Double::doubleValue).toArray();
        return new Table(
                "Seizures: Siena's of 20 s or more, by default models that never saw the patient",
                List.of("Trial", "Result"),
                List.of(
                        List.of(
                                "Found alone, then repeated for 20 minutes: 70% covered by at most 3 marks",
                                whole + " of " + repeated),
                        List.of("The same, with no mark", unmarked + " of " + repeated),
                        List.of("Spliced into the patient's calm EEG: found", delays.length + " of " + amidCalm),
                        List.of(
                                "The mark's start after the listed onset, median (quartiles), s",
                                Table.number(Stats.median(delays), 0) + " ("
                                        + Table.number(Stats.quantile(delays, 0.25), 0) + " to "
                                        + Table.number(Stats.quantile(delays, 0.75), 0) + ")")),
                List.of("A splice is itself a change in the EEG, which flatters the last two rows."));
    }

    private static List<Span> marks(Model model, Excerpt excerpt) {
        return Outcome.of(model, "", excerpt.recording(), List.of()).get(0).marks();
    }
}
