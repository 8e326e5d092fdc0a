/** Knows a recording by its samples, so that its review survives growth, new annotations and another header. */
@NullMarked
package org.nasion.review.signal;

import org.jspecify.annotations.NullMarked;
