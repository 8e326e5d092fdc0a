/** Finds periodic and rhythmic patterns by fixed rules: seeds on one derivation, a template that follows them, the mean cycle that names the pattern, and the joining of pieces across blocks. */
@NullMarked
package org.nasion.analysis.pattern.detect;

import org.jspecify.annotations.NullMarked;
