/** The {@code .nasion} archive, which carries a review to another computer. */
@NullMarked
package org.nasion.review.file;

import org.jspecify.annotations.NullMarked;
