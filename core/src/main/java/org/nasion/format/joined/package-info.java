/** Reads a study that was recorded in several files as one recording. */
@NullMarked
package org.nasion.format.joined;

import org.jspecify.annotations.NullMarked;
