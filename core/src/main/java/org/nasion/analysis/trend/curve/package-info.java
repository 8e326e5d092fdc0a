/** The trends, one class each: how it is measured, and the strips in which the overview shows it. */
@NullMarked
package org.nasion.analysis.trend.curve;

import org.jspecify.annotations.NullMarked;
