/** Examples, fitting and scoring for the seizure models, and the experiments behind their figures. */
@NullMarked
package org.nasion.analysis.seizure.train;

import org.jspecify.annotations.NullMarked;
