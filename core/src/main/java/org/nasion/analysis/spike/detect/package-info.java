/** The default spike detector: measures each peak in its context, classifies it, and makes one mark of each discharge. */
@NullMarked
package org.nasion.analysis.spike.detect;

import org.jspecify.annotations.NullMarked;
