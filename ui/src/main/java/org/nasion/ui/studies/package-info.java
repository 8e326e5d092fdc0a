/** The start screen. */
@NullMarked
package org.nasion.ui.studies;

import org.jspecify.annotations.NullMarked;
