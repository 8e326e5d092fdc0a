package org.nasion.analysis.artifact;

import org.nasion.analysis.artifact.train.ArtifactTrainer;

/** The released name of the artifact models' trainer. */
@Deprecated
public final class ArtifactLearner extends ArtifactTrainer {}
