@NullMarked
package org.nasion.learning.network;

import org.jspecify.annotations.NullMarked;
