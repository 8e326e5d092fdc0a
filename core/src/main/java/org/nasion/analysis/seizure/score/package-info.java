/** What both methods share: features over time, the model that scores them, and how scores become seizures. */
@NullMarked
package org.nasion.analysis.seizure.score;

import org.jspecify.annotations.NullMarked;
