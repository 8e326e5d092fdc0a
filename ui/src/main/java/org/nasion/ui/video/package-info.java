/** The video panel, which follows the page and the cursor. */
@NullMarked
package org.nasion.ui.video;

import org.jspecify.annotations.NullMarked;
