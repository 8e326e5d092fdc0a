package org.nasion.analysis.spike;

import org.nasion.analysis.spike.train.SpikeTrainer;

/** Builds, runs, scores and retrains the spike models. It was never meant for other programs. */
@Deprecated
public final class SpikeLearner extends SpikeTrainer {}
