/** What a whole-recording result was computed from, and so whether it still holds. */
@NullMarked
package org.nasion.analysis.stale;

import org.jspecify.annotations.NullMarked;
