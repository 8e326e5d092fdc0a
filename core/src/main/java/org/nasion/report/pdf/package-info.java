@NullMarked
package org.nasion.report.pdf;

import org.jspecify.annotations.NullMarked;
