@NullMarked
package org.nasion.review;

import org.jspecify.annotations.NullMarked;
