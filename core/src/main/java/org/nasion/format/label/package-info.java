/** Tells from labels what each channel was wired to. */
@NullMarked
package org.nasion.format.label;

import org.jspecify.annotations.NullMarked;
