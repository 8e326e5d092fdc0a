/** A reader's description of a seizure or a clinical event: its type, onsets, place, spread and signs. */
@NullMarked
package org.nasion.mark.seizure;

import org.jspecify.annotations.NullMarked;
