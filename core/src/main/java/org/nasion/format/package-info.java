@NullMarked
package org.nasion.format;

import org.jspecify.annotations.NullMarked;
