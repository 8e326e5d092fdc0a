/** The queue of marks, and the keys and dialogs that decide them. */
@NullMarked
package org.nasion.ui.review;

import org.jspecify.annotations.NullMarked;
