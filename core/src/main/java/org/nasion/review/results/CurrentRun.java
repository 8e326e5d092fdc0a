package org.nasion.review.results;

import org.nasion.analysis.AnalysisKind;

/**
 * The run whose results a recording shows for one analysis: the one last asked for.
 *
 * @param listed false for one that ran only because another analysis needs it
 * @param obstacle why it cannot run on this recording, or empty
 */
public record CurrentRun(AnalysisKind kind, String key, String version, boolean listed, String obstacle) {}
