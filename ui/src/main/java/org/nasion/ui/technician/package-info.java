/** The technician's tools: quick notes, the file's annotations, an electrode that is bad for a stretch, and the clip list. */
@NullMarked
package org.nasion.ui.technician;

import org.jspecify.annotations.NullMarked;
