/** Says which EEG channels the analyses leave out, and why. */
@NullMarked
package org.nasion.signal.coverage;

import org.jspecify.annotations.NullMarked;
