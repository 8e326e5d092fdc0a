@NullMarked
package org.nasion.format.label;

import org.jspecify.annotations.NullMarked;
