/** Reads and writes EDF, EDF+, BDF and BDF+. */
@NullMarked
package org.nasion.format.edf;

import org.jspecify.annotations.NullMarked;
