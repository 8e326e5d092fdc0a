/** The signals in which discharges are sought: smoothed channels, their backgrounds, beams, and the peaks that stand out. */
@NullMarked
package org.nasion.analysis.spike.trace;

import org.jspecify.annotations.NullMarked;
