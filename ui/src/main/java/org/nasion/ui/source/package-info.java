/** Asks for what a recording's files do not say, or say wrongly. */
@NullMarked
package org.nasion.ui.source;

import org.jspecify.annotations.NullMarked;
