@NullMarked
package org.nasion.ui.screen;

import org.jspecify.annotations.NullMarked;
