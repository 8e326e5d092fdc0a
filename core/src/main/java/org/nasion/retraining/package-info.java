/** Retrains from a workspace's decisions in chosen recordings, and sets the new version beside the old by running both detectors. */
@NullMarked
package org.nasion.retraining;

import org.jspecify.annotations.NullMarked;
