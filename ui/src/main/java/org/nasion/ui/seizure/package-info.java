@NullMarked
package org.nasion.ui.seizure;

import org.jspecify.annotations.NullMarked;
