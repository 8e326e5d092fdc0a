/** Turns confirmed marks into findings as a reader names and counts them, and says where they lie and who confirmed them. */
@NullMarked
package org.nasion.report.finding;

import org.jspecify.annotations.NullMarked;
