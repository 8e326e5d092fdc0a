/** Change points as other programs see them: what changed, and the numbers behind a mark. */
@NullMarked
package org.nasion.analysis.change;

import org.jspecify.annotations.NullMarked;
