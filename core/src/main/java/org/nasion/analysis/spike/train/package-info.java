/** Examples, fitting and scoring of the spike models, and the experiments behind the figures in the manual. */
@NullMarked
package org.nasion.analysis.spike.train;

import org.jspecify.annotations.NullMarked;
