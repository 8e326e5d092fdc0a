/** Hidden Markov models, with the forward algorithm and Baum-Welch training. */
@NullMarked
package org.nasion.learning.hmm;

import org.jspecify.annotations.NullMarked;
