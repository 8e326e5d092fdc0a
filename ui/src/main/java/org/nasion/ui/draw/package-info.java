/** Draws into pixel buffers, which is quick without a graphics card. */
@NullMarked
package org.nasion.ui.draw;

import org.jspecify.annotations.NullMarked;
