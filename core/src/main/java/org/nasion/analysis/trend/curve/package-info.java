/** The measured trends, one class each: how it is measured, and the lanes that show it. */
@NullMarked
package org.nasion.analysis.trend.curve;

import org.jspecify.annotations.NullMarked;
