/** The cache of analysis results, and the keys that say when a stored result still holds. */
@NullMarked
package org.nasion.review.results;

import org.jspecify.annotations.NullMarked;
