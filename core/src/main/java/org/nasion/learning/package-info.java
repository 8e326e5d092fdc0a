/** Classifiers and their scores. Nothing here or below knows of EEG. */
@NullMarked
package org.nasion.learning;

import org.jspecify.annotations.NullMarked;
