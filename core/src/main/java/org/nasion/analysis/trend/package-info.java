/** The analysis that measures every trend for the overview. */
@NullMarked
package org.nasion.analysis.trend;

import org.jspecify.annotations.NullMarked;
