/** The default screen: band covariances of 16 electrodes, judged only within a population that the model knows. */
@NullMarked
package org.nasion.analysis.schizophrenia.detect;

import org.jspecify.annotations.NullMarked;
