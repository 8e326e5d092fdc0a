@NullMarked
package org.nasion.ui.feature;

import org.jspecify.annotations.NullMarked;
