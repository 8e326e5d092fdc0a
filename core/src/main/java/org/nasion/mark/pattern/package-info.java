/** What a pattern mark says, whoever made it: its type, side and frequency, and which discharges belong to it. */
@NullMarked
package org.nasion.mark.pattern;

import org.jspecify.annotations.NullMarked;
