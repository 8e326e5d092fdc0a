/** A study's background statements with what the reader has made of them, and what the reader has marked by hand. */
@NullMarked
package org.nasion.background.reading;

import org.jspecify.annotations.NullMarked;
