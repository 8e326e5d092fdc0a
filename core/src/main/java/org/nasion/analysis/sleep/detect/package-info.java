/** Tells sleep from wake in epochs of 30 s, by the shape of a central spectrum. It follows no paper. */
@NullMarked
package org.nasion.analysis.sleep.detect;

import org.jspecify.annotations.NullMarked;
