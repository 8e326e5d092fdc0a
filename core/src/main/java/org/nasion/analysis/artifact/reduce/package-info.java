/**
 * Takes muscle, eye, electrode and ECG artifacts out of a recording's EEG channels, for reading and for export. No analysis
 * ever sees the result. {@link ReducedRecording} is the way in.
 */
@NullMarked
package org.nasion.analysis.artifact.reduce;

import org.jspecify.annotations.NullMarked;
