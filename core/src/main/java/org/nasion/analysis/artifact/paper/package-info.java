/**
 * Jeon, Cho and Ahn, "Optimizing neural network for artifact reduction in electroencephalogram diagnostic system".
 *
 * <ul>
 *   <li>Equation 1, the eye rule: {@link Epoch#eyeRatio}, against the w in {@link PublishedParameters}
 *   <li>Equation 2, the hybrid quantiser: {@link Epoch#level}
 *   <li>Equation 3, the adaptive step: {@link Epoch#adaptiveStepMicrovolts}
 *   <li>Figure 2, the network: {@link EpochNetwork}
 *   <li>Figure 3, the whole method: {@link PublishedArtifactAnalysis}
 *   <li>Table 1, the three variants: {@link Variant}; their risk (equation 6) is scored by {@code train.MarkScore}
 * </ul>
 */
@NullMarked
package org.nasion.analysis.artifact.paper;

import org.jspecify.annotations.NullMarked;
