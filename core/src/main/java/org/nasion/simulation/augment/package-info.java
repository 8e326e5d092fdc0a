/** Makes one stretch of EEG into many training examples: other electrodes, speed, gain, noise, reference and bandwidth. */
@NullMarked
package org.nasion.simulation.augment;

import org.jspecify.annotations.NullMarked;
