package org.nasion.recording;

/** The linear map from stored integers to a channel's unit, as the file gives it. The gain may be negative. */
public record Calibration(double physicalMin, double physicalMax, int digitalMin, int digitalMax) {
    public double gain() {
        return (physicalMax - physicalMin) / ((double) digitalMax - digitalMin);
    }

    public double offset() {
        return physicalMin - gain() * digitalMin;
    }
}
