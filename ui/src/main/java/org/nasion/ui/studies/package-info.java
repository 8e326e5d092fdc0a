/** The worklist that the window starts on, and what it keeps of an open study: the screening, the patient and the reader's place. */
@NullMarked
package org.nasion.ui.studies;

import org.jspecify.annotations.NullMarked;
