@NullMarked
package org.nasion.base;

import org.jspecify.annotations.NullMarked;
