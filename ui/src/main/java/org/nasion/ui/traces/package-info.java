/** The page of traces, with the commands that move it and change its display. */
@NullMarked
package org.nasion.ui.traces;

import org.jspecify.annotations.NullMarked;
