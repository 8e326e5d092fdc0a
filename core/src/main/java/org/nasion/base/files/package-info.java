/** The parts of a file's name. */
@NullMarked
package org.nasion.base.files;

import org.jspecify.annotations.NullMarked;
