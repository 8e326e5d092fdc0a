@NullMarked
package org.nasion.ui.groups;

import org.jspecify.annotations.NullMarked;
