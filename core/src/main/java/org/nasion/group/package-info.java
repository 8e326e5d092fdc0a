@NullMarked
package org.nasion.group;

import org.jspecify.annotations.NullMarked;
