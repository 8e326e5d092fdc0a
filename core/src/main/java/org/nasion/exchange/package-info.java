@NullMarked
package org.nasion.exchange;

import org.jspecify.annotations.NullMarked;
