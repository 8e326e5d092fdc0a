/** The entry point and the commands. */
@NullMarked
package org.nasion.app;

import org.jspecify.annotations.NullMarked;
