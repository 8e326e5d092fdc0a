@NullMarked
package org.nasion.ui;

import org.jspecify.annotations.NullMarked;
