/** The voltages that a recording's channels determine, with the filters and spectra that the analyses share. */
@NullMarked
package org.nasion.signal;

import org.jspecify.annotations.NullMarked;
