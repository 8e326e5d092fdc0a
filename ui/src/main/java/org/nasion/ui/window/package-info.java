/** The window itself: it opens studies, and holds the menus, keys and panels that features add to. */
@NullMarked
package org.nasion.ui.window;

import org.jspecify.annotations.NullMarked;
