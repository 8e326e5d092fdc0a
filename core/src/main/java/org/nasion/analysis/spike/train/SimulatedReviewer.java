package org.nasion.analysis.spike.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.simulation.Event;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.Waveform;
import org.nasion.simulation.augment.Dice;
import org.nasion.training.Example;

/**
 * Tries retraining as a department would use it, with a reviewer who is never wrong. Two recordings get true discharges and
 * the same recurring look-alike; the marks of the first are decided, and the second shows what the model learned.
 */
final class SimulatedReviewer {
    private static final int EVENTS_A_MINUTE = 34;
    private static final String LOOK_ALIKE = "look-alike";
    private static final List<String> PLACES = List.of("T7", "O1", "F8", "C3", "P8", "Fz", "T8", "P3");

    /** What a mark of the second recording really is. */
    enum Truth {
        LOOK_ALIKE,
        DISCHARGE,
        DISCHARGE_AT_ITS_ELECTRODE
    }

    record Judged(Truth truth, Example example) {}

    /**
     * @param decisions on the first recording's marks, in order of time
     * @param unseen the second recording's marks before retraining
     */
    record Trial(List<Example> decisions, List<Judged> unseen) {}

    private SimulatedReviewer() {}

    static Trial trial(Analysis analysis, Recording first, Recording second, int number) {
        String place = PLACES.get(number % PLACES.size());
        List<Example> decisions = judged(analysis, simulation(first, place, number, false), place).stream()
                .map(Judged::example)
                .toList();
        return new Trial(decisions, judged(analysis, simulation(second, place, number, true), place));
    }

    /** The first recording has no true discharge at the look-alike's electrode, which is the harder case. */
    private static Simulation simulation(Recording background, String place, int number, boolean second) {
        Dice dice = new Dice(2L * number + (second ? 1 : 0));
        Simulation simulation = Simulation.on(background, dice.seed());
        Map<String, Double> deviations = Deviations.of(background);
        List<String> others = deviations.keySet().stream()
                .filter(other -> !other.equals(place))
                .toList();
        double step = 60.0 / EVENTS_A_MINUTE;
        for (int i = 1; (i + 2) * step < background.info().recordedSeconds(); i++) {
            double onset = step * (i + dice.between(-0.2, 0.2));
            String at = i % 2 == 0 || (second && i % 6 == 1) ? place : dice.oneOf(others);
            double microvolts = dice.between(5, 10) * deviations.getOrDefault(at, 10.0);
            if (i % 2 == 0) {
                simulation.add(lookAlike(number, place, onset, microvolts, dice.between(0.9, 1.1)));
            } else {
                EventKind kind = dice.chance(0.6) ? EventKind.SPIKE : EventKind.SHARP_WAVE;
                simulation.add(kind.recipe().at(at).microvolts(microvolts, microvolts), onset);
            }
        }
        return simulation;
    }

    /** Pointed waves with a field and no slow wave, which the bundled scorer takes for discharges. */
    private static Event lookAlike(int number, String place, double onset, double microvolts, double stretch) {
        Waveform shape =
                switch (number % 5) {
                    case 0 -> bell(0.12, 0.025).times(1);
                    case 1 -> bell(0.1, 0.01).times(-1).plus(bell(0.125, 0.01).times(0.9));
                    case 2 ->
                        bell(0.12, 0.018)
                                .times(-1)
                                .plus(bell(0.07, 0.018).times(0.4))
                                .plus(bell(0.17, 0.018).times(0.4));
                    case 3 -> bell(0.12, 0.012).times(-1);
                    default -> bell(0.1, 0.014).times(-1).plus(bell(0.19, 0.014).times(-0.6));
                };
        Finding truth = new Finding(MarkKind.NOTE, LOOK_ALIKE, Span.ofSeconds(onset + 0.07, 0.13), List.of(place));
        return Event.of(
                Span.ofSeconds(onset, 0.3),
                List.of(truth),
                Field.fallOff(place, 0.5 + 0.1 * (number % 3)),
                t -> microvolts * shape.at(t / stretch));
    }

    private static Waveform bell(double centreSeconds, double widthSeconds) {
        return t -> Math.exp(-0.5 * Math.pow((t - centreSeconds) / widthSeconds, 2));
    }

    private static List<Judged> judged(Analysis analysis, Simulation simulation, String place) {
        List<Finding> truths = simulation.truth();
        List<Judged> judged = new ArrayList<>();
        for (Detection mark :
                MemoryResults.of(simulation.recording(), List.of(analysis)).shown(AnalysisKind.SPIKES)) {
            Span reach = mark.finding().span().widened(ScoredRecording.TOLERANCE_MICROS);
            truths.stream()
                    .filter(truth -> truth.span().overlaps(reach))
                    .findFirst()
                    .ifPresent(truth -> {
                        boolean discharge = truth.kind() == MarkKind.SPIKE;
                        Truth kind = !discharge
                                ? Truth.LOOK_ALIKE
                                : truth.channels().get(0).equals(place)
                                        ? Truth.DISCHARGE_AT_ITS_ELECTRODE
                                        : Truth.DISCHARGE;
                        judged.add(new Judged(
                                kind, new Example("simulated", mark.finding(), discharge, "", mark.evidence())));
                    });
        }
        return judged;
    }
}
