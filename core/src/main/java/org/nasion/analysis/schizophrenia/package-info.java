/** The schizophrenia research screen as other programs see it. */
@NullMarked
package org.nasion.analysis.schizophrenia;

import org.jspecify.annotations.NullMarked;
