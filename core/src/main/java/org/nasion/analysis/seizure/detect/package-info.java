/** The default seizure detector: rhythm, power and spread on the scalp, once a second. */
@NullMarked
package org.nasion.analysis.seizure.detect;

import org.jspecify.annotations.NullMarked;
