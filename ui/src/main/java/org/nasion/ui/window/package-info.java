@NullMarked
package org.nasion.ui.window;

import org.jspecify.annotations.NullMarked;
