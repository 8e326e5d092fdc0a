/** The hypnogram as proposals and readers leave it, and the figures that follow from it. */
@NullMarked
package org.nasion.sleep;

import org.jspecify.annotations.NullMarked;
