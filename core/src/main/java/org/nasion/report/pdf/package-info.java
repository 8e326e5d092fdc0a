/** Lays a report or an EEG page out on paper and writes it as PDF, in any script and true to scale. */
@NullMarked
package org.nasion.report.pdf;

import org.jspecify.annotations.NullMarked;
