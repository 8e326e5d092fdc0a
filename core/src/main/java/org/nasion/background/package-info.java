/** Measures the background from a bounded sample of a recording, and puts it into statements for a reader to judge. */
@NullMarked
package org.nasion.background;

import org.jspecify.annotations.NullMarked;
