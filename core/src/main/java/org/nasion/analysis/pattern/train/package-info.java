/** Scores the pattern analysis against marked patterns, recordings without any, and experts' votes on clips. Its rules learn nothing. */
@NullMarked
package org.nasion.analysis.pattern.train;

import org.jspecify.annotations.NullMarked;
