/** The view of model versions, their cards and retraining. */
@NullMarked
package org.nasion.ui.models;

import org.jspecify.annotations.NullMarked;
