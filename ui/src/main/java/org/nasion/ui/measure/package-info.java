/** The cursor, the caliper, the voltage map and the spectrum. */
@NullMarked
package org.nasion.ui.measure;

import org.jspecify.annotations.NullMarked;
