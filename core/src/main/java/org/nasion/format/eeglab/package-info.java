/** Reads EEGLAB sets, and as much of the MAT format as they need. */
@NullMarked
package org.nasion.format.eeglab;

import org.jspecify.annotations.NullMarked;
