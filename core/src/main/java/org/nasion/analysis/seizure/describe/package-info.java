/** Says of a seizure what a reader would: its onset, frequency, side, region and spread, and whether it may be status epilepticus. */
@NullMarked
package org.nasion.analysis.seizure.describe;

import org.jspecify.annotations.NullMarked;
