package org.nasion.signal;

import org.jspecify.annotations.Nullable;
import org.nasion.recording.Electrode;

/**
 * One place whose potential the analyses read.
 *
 * @param name the electrode's name, or the channel's label when no electrode is known
 * @param group sensors of one group share a reference, so only they can be subtracted from each other
 * @param referential true when the potential is against the recording's reference; false when it was rebuilt from bipolar
 *     channels and is against the group's mean
 */
public record Sensor(String name, @Nullable Electrode electrode, int group, boolean referential, Mix mix) {}
