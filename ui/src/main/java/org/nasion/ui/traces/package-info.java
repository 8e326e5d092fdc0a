@NullMarked
package org.nasion.ui.traces;

import org.jspecify.annotations.NullMarked;
