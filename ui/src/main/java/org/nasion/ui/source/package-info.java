@NullMarked
package org.nasion.ui.source;

import org.jspecify.annotations.NullMarked;
