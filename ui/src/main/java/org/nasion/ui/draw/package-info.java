@NullMarked
package org.nasion.ui.draw;

import org.jspecify.annotations.NullMarked;
