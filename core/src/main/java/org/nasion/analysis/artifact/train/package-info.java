/** Builds, retrains and scores the artifact models. */
@NullMarked
package org.nasion.analysis.artifact.train;

import org.jspecify.annotations.NullMarked;
