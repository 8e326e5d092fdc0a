/** The spike analysis as other programs see it: what a mark's evidence holds, and the waveform templates. */
@NullMarked
package org.nasion.analysis.spike;

import org.jspecify.annotations.NullMarked;
