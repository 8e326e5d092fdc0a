/** Signal quality, and the evidence for artifact marks. */
@NullMarked
package org.nasion.ui.artifacts;

import org.jspecify.annotations.NullMarked;
