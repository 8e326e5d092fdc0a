@NullMarked
package org.nasion.format.persyst;

import org.jspecify.annotations.NullMarked;
