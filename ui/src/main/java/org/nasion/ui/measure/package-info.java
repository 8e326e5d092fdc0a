@NullMarked
package org.nasion.ui.measure;

import org.jspecify.annotations.NullMarked;
