/** The seizure score in the overview, and the reasons for a seizure mark. */
@NullMarked
package org.nasion.ui.seizure;

import org.jspecify.annotations.NullMarked;
