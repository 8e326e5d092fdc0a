/** What all trainable analyses share: manifests, folds by subject, model versions, and retraining from decisions. */
@NullMarked
package org.nasion.training;

import org.jspecify.annotations.NullMarked;
