/** Keeps the window with its file: growth, settings from elsewhere, another patient name, an earlier review, and the department folder. */
@NullMarked
package org.nasion.ui.follow;

import org.jspecify.annotations.NullMarked;
