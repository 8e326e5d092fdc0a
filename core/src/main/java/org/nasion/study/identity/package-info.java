/** Decides which review a file belongs to, and what its reader must be told or asked about that. */
@NullMarked
package org.nasion.study.identity;

import org.jspecify.annotations.NullMarked;
