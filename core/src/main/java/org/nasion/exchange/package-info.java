/** Takes marks and decisions into a study from files, and writes a study's exports. */
@NullMarked
package org.nasion.exchange;

import org.jspecify.annotations.NullMarked;
