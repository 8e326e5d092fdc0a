@NullMarked
package org.nasion.learning;

import org.jspecify.annotations.NullMarked;
