/** Marks: what a model proposed or a person added, what the decisions have made of it, and the kinds of marks. */
@NullMarked
package org.nasion.mark;

import org.jspecify.annotations.NullMarked;
