@NullMarked
package org.nasion.analysis.change;

import org.jspecify.annotations.NullMarked;
