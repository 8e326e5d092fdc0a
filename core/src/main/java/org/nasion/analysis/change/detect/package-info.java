/** The default change point method: steps in band levels, scored by a small network. */
@NullMarked
package org.nasion.analysis.change.detect;

import org.jspecify.annotations.NullMarked;
