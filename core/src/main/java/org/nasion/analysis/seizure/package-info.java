@NullMarked
package org.nasion.analysis.seizure;

import org.jspecify.annotations.NullMarked;
