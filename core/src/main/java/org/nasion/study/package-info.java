@NullMarked
package org.nasion.study;

import org.jspecify.annotations.NullMarked;
