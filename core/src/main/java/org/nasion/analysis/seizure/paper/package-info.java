/**
 * The method of Lee and Lim 2009: Haar wavelet statistics of 512 samples, classified by a NEWFM.
 *
 * <ul>
 *   <li>Figure 2, the wavelet transform: {@link org.nasion.analysis.seizure.paper.Haar}
 *   <li>Section 2.3, the 24 features: {@link org.nasion.analysis.seizure.paper.PublishedFeatures}
 *   <li>Section 3 and figure 5, the network and its membership functions: {@link org.nasion.learning.newfm.Newfm}
 *   <li>Its learning, which the paper leaves to Lim 2009: {@link org.nasion.analysis.seizure.paper.PublishedTraining}
 *   <li>The segments of a recording as marks: {@link org.nasion.analysis.seizure.paper.PublishedSeizureAnalysis}
 *   <li>Table 3, the experiment on the Bonn recordings: {@code train.BonnExperiment}
 * </ul>
 */
@NullMarked
package org.nasion.analysis.seizure.paper;

import org.jspecify.annotations.NullMarked;
