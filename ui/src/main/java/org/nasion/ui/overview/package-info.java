@NullMarked
package org.nasion.ui.overview;

import org.jspecify.annotations.NullMarked;
