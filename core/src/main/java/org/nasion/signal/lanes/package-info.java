/** Does one small sum for thousands of rows and windows at once, in loops that the JIT vectorises. */
@NullMarked
package org.nasion.signal.lanes;

import org.jspecify.annotations.NullMarked;
