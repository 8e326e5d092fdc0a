/** What a recording is, whatever its format: channels, electrodes and time. */
@NullMarked
package org.nasion.recording;

import org.jspecify.annotations.NullMarked;
