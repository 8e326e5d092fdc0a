@NullMarked
package org.nasion.simulation;

import org.jspecify.annotations.NullMarked;
