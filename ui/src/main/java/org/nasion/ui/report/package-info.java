@NullMarked
package org.nasion.ui.report;

import org.jspecify.annotations.NullMarked;
