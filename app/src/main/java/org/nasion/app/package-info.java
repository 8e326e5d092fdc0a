@NullMarked
package org.nasion.app;

import org.jspecify.annotations.NullMarked;
