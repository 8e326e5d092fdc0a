/** What the readers share. Its types are public for their packages alone, and are no promise to other code. */
@NullMarked
package org.nasion.format.source;

import org.jspecify.annotations.NullMarked;
