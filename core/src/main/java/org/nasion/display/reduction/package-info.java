/** The setting of artifact reduction, as pages, reports and exports carry it. */
@NullMarked
package org.nasion.display.reduction;

import org.jspecify.annotations.NullMarked;
