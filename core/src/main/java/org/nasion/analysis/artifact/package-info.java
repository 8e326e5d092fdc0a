@NullMarked
package org.nasion.analysis.artifact;

import org.jspecify.annotations.NullMarked;
