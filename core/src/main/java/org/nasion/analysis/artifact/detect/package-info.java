/** The default artifact detector: finders propose transients, small networks classify them, and rules catch faults. */
@NullMarked
package org.nasion.analysis.artifact.detect;

import org.jspecify.annotations.NullMarked;
