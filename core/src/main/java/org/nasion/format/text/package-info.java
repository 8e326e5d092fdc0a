/** Reads text: recordings in columns, and tables with named columns. */
@NullMarked
package org.nasion.format.text;

import org.jspecify.annotations.NullMarked;
