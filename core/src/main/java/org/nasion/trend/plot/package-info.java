/** A lane of numbers over time, and drawing it into pixels for the window and the report alike. */
@NullMarked
package org.nasion.trend.plot;

import org.jspecify.annotations.NullMarked;
