/** The trend panel, which takes the overview's place and can fill the window. */
@NullMarked
package org.nasion.ui.trend;

import org.jspecify.annotations.NullMarked;
