/**
 * Lee, Kim, Cho and Kim 2004, "The classification of the schizophrenia EEG signal using hidden Markov model".
 *
 * <ul>
 *   <li>Equation 1 and figure 4, the variance and the three band shares at Cz: {@link PublishedScreenAnalysis}
 *   <li>Figures 5 and 6, a two-state HMM for each class, trained by Baum-Welch: {@link HmmPair}
 *   <li>Figures 7 and 12, the series' changes as symbols, and the vote of the four: {@link VotingScreen}
 * </ul>
 */
@NullMarked
package org.nasion.analysis.schizophrenia.paper;

import org.jspecify.annotations.NullMarked;
