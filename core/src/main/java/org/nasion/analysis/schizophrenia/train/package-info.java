/** Fits, scores and retrains the research screen's models. */
@NullMarked
package org.nasion.analysis.schizophrenia.train;

import org.jspecify.annotations.NullMarked;
