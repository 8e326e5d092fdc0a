/** Small feed-forward networks and their training. */
@NullMarked
package org.nasion.learning.network;

import org.jspecify.annotations.NullMarked;
