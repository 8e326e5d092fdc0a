/** A study's trends as lanes and as a table: those measured in the one pass, and those counted from marks. */
@NullMarked
package org.nasion.trend;

import org.jspecify.annotations.NullMarked;
