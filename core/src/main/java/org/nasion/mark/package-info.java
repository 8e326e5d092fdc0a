@NullMarked
package org.nasion.mark;

import org.jspecify.annotations.NullMarked;
