@NullMarked
package org.nasion.ui.change;

import org.jspecify.annotations.NullMarked;
