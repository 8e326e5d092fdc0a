@NullMarked
package org.nasion.analysis.schizophrenia;

import org.jspecify.annotations.NullMarked;
