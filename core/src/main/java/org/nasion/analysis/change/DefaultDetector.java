package org.nasion.analysis.change;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nasion.learning.network.Network;
import org.nasion.recording.Span;
import org.nasion.signal.Block;

/**
 * The default method. Steps in band levels say where to look; NMED and the weighted PMEV are taken there, and a small
 * network weighs them with the step's context. The network's output is shifted so that its threshold is 0.
 */
record DefaultDetector(int version, Network network) implements Detector {
    static final String FEATURES_NAME = "step.1";

    private static final int VERSION = 1;

    DefaultDetector {
        if (version != VERSION || network.inputs() != StepMeasure.FEATURES || network.outputs() != 1) {
            throw new IllegalArgumentException("The network does not fit this version's features");
        }
    }

    static DefaultDetector of(Network network) {
        return new DefaultDetector(VERSION, network);
    }

    static List<Candidate> find(Block block, Span span) {
        ChangeRows rows = ChangeRows.of(block);
        BandLevels levels = new BandLevels(rows);
        return Step.findAll(rows, levels).stream()
                .filter(step -> span.contains(rows.signals().microsOf((double) step.border() * Block.SLOW_HZ)))
                .map(step -> new StepMeasure(rows, levels, step))
                .filter(StepMeasure::isWorthScoring)
                .map(StepMeasure::candidate)
                .toList();
    }

    @Override
    public List<Candidate> candidates(Block block, Span span) {
        return find(block, span);
    }

    @Override
    public Optional<Candidate> candidateAt(Block block, long micros) {
        ChangeRows rows = ChangeRows.of(block);
        BandLevels levels = new BandLevels(rows);
        int border = (int) Math.round((double) rows.signals().sampleAt(micros) / Block.SLOW_HZ);
        if (border < levels.firstBorder() || border > levels.lastBorder()) {
            return Optional.empty();
        }
        List<Step> steps = Step.largestAt(rows, levels, border);
        double enough =
                Math.min(1, steps.stream().mapToDouble(Step::excess).max().orElse(0));
        return steps.stream()
                .filter(step -> step.excess() >= enough)
                .map(step -> new StepMeasure(rows, levels, step).candidate())
                .max(Comparator.comparingDouble(candidate -> logOdds(candidate.features())));
    }

    @Override
    public double logOdds(float[] features) {
        return network.scorer().logOdds(features);
    }

    @Override
    public String featuresName() {
        return FEATURES_NAME;
    }
}
