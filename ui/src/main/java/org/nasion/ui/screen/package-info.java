/** The research screen's result and its evidence. */
@NullMarked
package org.nasion.ui.screen;

import org.jspecify.annotations.NullMarked;
