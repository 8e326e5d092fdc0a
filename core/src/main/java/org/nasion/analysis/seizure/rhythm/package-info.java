/** Follows a rhythm through running spectra, against the person's own background and without machines' interference. */
@NullMarked
package org.nasion.analysis.seizure.rhythm;

import org.jspecify.annotations.NullMarked;
