/** What other programs' words for events mean. */
@NullMarked
package org.nasion.format.events;

import org.jspecify.annotations.NullMarked;
