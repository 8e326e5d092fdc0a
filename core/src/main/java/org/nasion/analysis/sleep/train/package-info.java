/** Trains, scores and retrains the sleep model. */
@NullMarked
package org.nasion.analysis.sleep.train;

import org.jspecify.annotations.NullMarked;
