@NullMarked
package org.nasion.signal;

import org.jspecify.annotations.NullMarked;
