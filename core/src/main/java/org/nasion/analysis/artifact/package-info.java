/** What other programs may read of the artifact analysis: the kinds, the evidence behind a mark, and the signal's quality. */
@NullMarked
package org.nasion.analysis.artifact;

import org.jspecify.annotations.NullMarked;
