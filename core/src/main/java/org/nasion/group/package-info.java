/** Puts spikes that look alike into groups, and searches a recording for more of a waveform. */
@NullMarked
package org.nasion.group;

import org.jspecify.annotations.NullMarked;
