/** The strip that shows the whole recording: trends, marks and what has been read. */
@NullMarked
package org.nasion.ui.overview;

import org.jspecify.annotations.NullMarked;
