/** What a feature may use and add: actions, overlays, background work and the shared view models. */
@NullMarked
package org.nasion.ui.feature;

import org.jspecify.annotations.NullMarked;
