@NullMarked
package org.nasion.analysis;

import org.jspecify.annotations.NullMarked;
