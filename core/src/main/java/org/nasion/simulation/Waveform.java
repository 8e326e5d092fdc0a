package org.nasion.simulation;

/** A value as a function of time alone, so that it is the same in any window and at any rate. */
@FunctionalInterface
public interface Waveform {
    double at(double seconds);

    default Waveform times(double factor) {
        return seconds -> factor * at(seconds);
    }

    default Waveform times(Waveform envelope) {
        return seconds -> envelope.at(seconds) * at(seconds);
    }

    default Waveform plus(Waveform other) {
        return seconds -> at(seconds) + other.at(seconds);
    }

    default Waveform delayed(double delaySeconds) {
        return seconds -> at(seconds - delaySeconds);
    }
}
