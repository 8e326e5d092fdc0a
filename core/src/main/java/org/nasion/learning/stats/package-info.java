/** The one set of statistics, and the one way of scoring marks against true events. */
@NullMarked
package org.nasion.learning.stats;

import org.jspecify.annotations.NullMarked;
