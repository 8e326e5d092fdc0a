@NullMarked
package org.nasion.ui.models;

import org.jspecify.annotations.NullMarked;
