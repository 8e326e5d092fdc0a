/** What every part needs: problems in the user's words, progress, and files that are written whole. */
@NullMarked
package org.nasion.base;

import org.jspecify.annotations.NullMarked;
