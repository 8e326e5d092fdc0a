package org.nasion.review;

import org.nasion.analysis.AnalysisKind;

/**
 * How far an analysis of a recording has come.
 *
 * @param version the model's id, with a hash of any settings
 * @param finished false while its marks cover only part of the recording or are stale, and when it cannot run
 * @param obstacle why it cannot run on this recording, or empty
 */
public record AnalysisState(AnalysisKind kind, String version, boolean finished, String obstacle) {}
