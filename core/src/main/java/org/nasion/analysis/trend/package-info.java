@NullMarked
package org.nasion.analysis.trend;

import org.jspecify.annotations.NullMarked;
