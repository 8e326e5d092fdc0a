/**
 * Kim, Yoo, Kim, Song and Kim, "A change point detection of EEG signal based on the eigenspace".
 *
 * <ul>
 *   <li>Equations 1 and 2, the autocorrelation matrix and its recursion: {@link Autocorrelation}
 *   <li>Equations 3 and 4, the largest eigenvalue and its eigenvector: {@link Eigenpair}
 *   <li>Equations 5 and 6, NMED and PMEV: {@link EigenContrast}
 *   <li>Figures 2 and 5b, their curves: {@link EigenCurves}
 *   <li>The end of section II, both used together: {@link Thresholds} and {@link PublishedChangeAnalysis}
 * </ul>
 */
@NullMarked
package org.nasion.analysis.change.paper;

import org.jspecify.annotations.NullMarked;
