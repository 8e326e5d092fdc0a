/** The filters that a signal went through before it was stored. */
@NullMarked
package org.nasion.recording.filters;

import org.jspecify.annotations.NullMarked;
