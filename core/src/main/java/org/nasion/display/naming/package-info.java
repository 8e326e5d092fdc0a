/** The two customs of naming the temporal electrodes. */
@NullMarked
package org.nasion.display.naming;

import org.jspecify.annotations.NullMarked;
