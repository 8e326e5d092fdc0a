/** Reads Persyst layouts and their data. */
@NullMarked
package org.nasion.format.persyst;

import org.jspecify.annotations.NullMarked;
