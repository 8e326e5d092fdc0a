/** Lets the reader choose each analysis's default or published method, and lay the other over it. */
@NullMarked
package org.nasion.ui.method;

import org.jspecify.annotations.NullMarked;
