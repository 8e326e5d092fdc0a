/** Chooses the electrodes and channels that the analyses read. */
@NullMarked
package org.nasion.recording.array;

import org.jspecify.annotations.NullMarked;
