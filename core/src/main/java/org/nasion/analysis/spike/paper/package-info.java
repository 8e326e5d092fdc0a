/**
 * The line-segment search of Park and Chang 1993.
 *
 * <ul>
 *   <li>Figure 1, the limits of a distinctive segment: {@code SegmentLimits}
 *   <li>Figure 2, the search for segments: {@code SegmentSearch}
 *   <li>Figure 3, the waveform template: {@code WaveTemplate}, read by {@code TemplateParser} from
 *       {@code published.wave}; {@code WaveHeights} stands in for its fixed amplitudes
 *   <li>Figure 4, the checks of order and connectivity: {@code WaveMatch}
 *   <li>The method as a whole: {@code PublishedSpikeAnalysis}
 * </ul>
 */
@NullMarked
package org.nasion.analysis.spike.paper;

import org.jspecify.annotations.NullMarked;
