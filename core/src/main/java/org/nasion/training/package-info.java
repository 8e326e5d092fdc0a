@NullMarked
package org.nasion.training;

import org.jspecify.annotations.NullMarked;
