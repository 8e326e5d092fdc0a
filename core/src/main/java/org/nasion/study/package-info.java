/** An open recording with its review and analyses: the calls that the window and the command line share. */
@NullMarked
package org.nasion.study;

import org.jspecify.annotations.NullMarked;
