/** Montages and filtered pages, for the window and the PDF alike. */
@NullMarked
package org.nasion.display;

import org.jspecify.annotations.NullMarked;
