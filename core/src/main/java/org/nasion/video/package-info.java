/** A study's videos: finding them, placing them on the recording's time, and cutting clips. */
@NullMarked
package org.nasion.video;

import org.jspecify.annotations.NullMarked;
