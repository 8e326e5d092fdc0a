/** The evidence and curves of change points. */
@NullMarked
package org.nasion.ui.change;

import org.jspecify.annotations.NullMarked;
