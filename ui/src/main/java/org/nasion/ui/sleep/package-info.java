/** The hypnogram, scoring it, and the figures that follow from it. */
@NullMarked
package org.nasion.ui.sleep;

import org.jspecify.annotations.NullMarked;
