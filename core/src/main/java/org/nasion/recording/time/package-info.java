/** Arithmetic on stretches of time. */
@NullMarked
package org.nasion.recording.time;

import org.jspecify.annotations.NullMarked;
