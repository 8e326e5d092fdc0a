@NullMarked
package org.nasion.ui.artifacts;

import org.jspecify.annotations.NullMarked;
