/** NEWFM, a neural network with weighted fuzzy membership functions, and how it learns. */
@NullMarked
package org.nasion.learning.newfm;

import org.jspecify.annotations.NullMarked;
