/** The evidence for spike marks, and the waveform templates. */
@NullMarked
package org.nasion.ui.spike;

import org.jspecify.annotations.NullMarked;
