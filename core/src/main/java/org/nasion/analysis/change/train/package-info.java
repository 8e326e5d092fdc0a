/** Fits, scores and retrains the change point models, on simulated changes in real backgrounds. */
@NullMarked
package org.nasion.analysis.change.train;

import org.jspecify.annotations.NullMarked;
