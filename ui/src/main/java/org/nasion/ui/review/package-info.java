@NullMarked
package org.nasion.ui.review;

import org.jspecify.annotations.NullMarked;
