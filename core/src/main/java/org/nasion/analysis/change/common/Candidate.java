package org.nasion.analysis.change.common;

import java.util.function.Supplier;

/**
 * A possible change point with what a model needs to score it.
 *
 * @param features the default method's inputs; for the published method, NMED and PMEV
 * @param describer works out what changed, which is done only for those that become marks
 */
public record Candidate(long micros, float[] features, Supplier<ChangeDescription> describer) {}
