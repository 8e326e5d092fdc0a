/** Tells from the marks which electrodes a person has set aside for a stretch of the recording. */
@NullMarked
package org.nasion.mark.electrode;

import org.jspecify.annotations.NullMarked;
