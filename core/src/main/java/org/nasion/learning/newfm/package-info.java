@NullMarked
package org.nasion.learning.newfm;

import org.jspecify.annotations.NullMarked;
