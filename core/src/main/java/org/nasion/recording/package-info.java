@NullMarked
package org.nasion.recording;

import org.jspecify.annotations.NullMarked;
