/** People's decisions: the append-only log, undo, readers, and the marks that follow from the log and the detections. */
@NullMarked
package org.nasion.review;

import org.jspecify.annotations.NullMarked;
