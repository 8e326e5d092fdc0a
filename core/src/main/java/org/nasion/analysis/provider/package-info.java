/** Finds the installed analyses, so that running one needs no training code. */
@NullMarked
package org.nasion.analysis.provider;

import org.jspecify.annotations.NullMarked;
