/** What tells one kind of mark from another, as plain values: its extent, subtypes, same-event rule, colour and wording. */
@NullMarked
package org.nasion.mark.trait;

import org.jspecify.annotations.NullMarked;
