@NullMarked
package org.nasion.learning.hmm;

import org.jspecify.annotations.NullMarked;
