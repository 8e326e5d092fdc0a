/** Review of spikes by group, and "Find more like this". */
@NullMarked
package org.nasion.ui.groups;

import org.jspecify.annotations.NullMarked;
