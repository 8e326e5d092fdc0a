/** Tells the names that Nasion gives to findings from a person's own words. */
@NullMarked
package org.nasion.group.name;

import org.jspecify.annotations.NullMarked;
