/** The stretches of a recording that are worth keeping: those chosen by hand, and those that a saved rule gives. */
@NullMarked
package org.nasion.clip;

import org.jspecify.annotations.NullMarked;
