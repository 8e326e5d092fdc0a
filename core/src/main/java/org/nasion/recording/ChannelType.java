package org.nasion.recording;

/** What a channel measures. EEG includes voltage channels whose label says nothing else. */
public enum ChannelType {
    EEG,
    ECG,
    EOG,
    EMG,
    TRIGGER,
    OTHER
}
