@NullMarked
package org.nasion.display;

import org.jspecify.annotations.NullMarked;
