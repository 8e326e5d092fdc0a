/** Opens recordings of every format, and reads their annotations as marks. */
@NullMarked
package org.nasion.format;

import org.jspecify.annotations.NullMarked;
