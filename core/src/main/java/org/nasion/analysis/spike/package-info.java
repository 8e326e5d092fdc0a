@NullMarked
package org.nasion.analysis.spike;

import org.jspecify.annotations.NullMarked;
