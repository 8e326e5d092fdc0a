/** Places a spike that a person marks as the detector would: on its sharp part, and at electrodes. */
@NullMarked
package org.nasion.group.place;

import org.jspecify.annotations.NullMarked;
