@NullMarked
package org.nasion.format.source;

import org.jspecify.annotations.NullMarked;
