/** The seeded simulator of EEG, its events and its artifacts. */
@NullMarked
package org.nasion.simulation;

import org.jspecify.annotations.NullMarked;
