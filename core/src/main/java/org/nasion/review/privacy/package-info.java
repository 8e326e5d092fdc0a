/** Which words of a finding are known to identify nobody. */
@NullMarked
package org.nasion.review.privacy;

import org.jspecify.annotations.NullMarked;
