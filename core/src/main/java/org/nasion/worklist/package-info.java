/** The department's list of studies, most urgent first, and the queue that analyses what is added to it. */
@NullMarked
package org.nasion.worklist;

import org.jspecify.annotations.NullMarked;
