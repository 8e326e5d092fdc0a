/** What both methods share: scoring candidates, saying what changed, and making the marks. */
@NullMarked
package org.nasion.analysis.change.common;

import org.jspecify.annotations.NullMarked;
