/** The default seizure detector: rhythm, evolution and the rise over the person's own background, once a second. */
@NullMarked
package org.nasion.analysis.seizure.detect;

import org.jspecify.annotations.NullMarked;
