@NullMarked
package org.nasion.ui.spike;

import org.jspecify.annotations.NullMarked;
