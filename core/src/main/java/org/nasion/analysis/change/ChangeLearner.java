package org.nasion.analysis.change;

import org.nasion.analysis.change.train.ChangeTrainer;

/** The released name of the change points' trainer. */
@Deprecated
public final class ChangeLearner extends ChangeTrainer {}
