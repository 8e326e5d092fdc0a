/** Seizure detection as other programs see it: the analysis, and the reasons for a mark. */
@NullMarked
package org.nasion.analysis.seizure;

import org.jspecify.annotations.NullMarked;
