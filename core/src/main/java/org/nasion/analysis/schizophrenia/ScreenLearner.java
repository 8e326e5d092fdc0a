package org.nasion.analysis.schizophrenia;

import org.nasion.analysis.schizophrenia.train.ScreenTrainer;

/** The released name of the research screen's trainer. */
@Deprecated
public final class ScreenLearner extends ScreenTrainer {}
