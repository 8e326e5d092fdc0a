/** Working arrays that a thread uses again and again. */
@NullMarked
package org.nasion.base.scratch;

import org.jspecify.annotations.NullMarked;
