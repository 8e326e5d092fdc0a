/** Reads Nihon Kohden sets. */
@NullMarked
package org.nasion.format.nihonkohden;

import org.jspecify.annotations.NullMarked;
