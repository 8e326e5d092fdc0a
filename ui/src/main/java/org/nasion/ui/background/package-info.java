/** The tab of proposed background statements, and marking slowing, sleep features and variants by hand. */
@NullMarked
package org.nasion.ui.background;

import org.jspecify.annotations.NullMarked;
