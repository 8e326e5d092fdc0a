/** The small parts that all views share: text, icons, forms and preferences. */
@NullMarked
package org.nasion.ui;

import org.jspecify.annotations.NullMarked;
