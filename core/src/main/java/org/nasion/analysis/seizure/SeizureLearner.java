package org.nasion.analysis.seizure;

import org.nasion.analysis.seizure.train.SeizureTrainer;

/** Builds, scores and retrains the seizure detector. */
@Deprecated
public final class SeizureLearner extends SeizureTrainer {}
