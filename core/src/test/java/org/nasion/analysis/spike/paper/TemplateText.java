package org.nasion.analysis.spike.paper;

/** A template laid out and spelled like the paper's figure 3, with amplitudes that suit the tests. */
public final class TemplateText {
    public static final String SPIKE = """
            // File - test.wave

            Waveform-Type      : Single-Phasic
            Waveform-Name     : spike
            Duration-Span-Ratio : 15%
            Amplitude-Span-Ratio : 30%
            Number-Of-Wave-Models : 1

            PattenDefinition :
            Waveform-Model-Name : upward-spike
            Minimum-Total-Duration : 30 msec
            Maximum-Total-Duration : 100msec
            Average-Duty-Ratio : 70%
            Sequential-Segment-Pattern : p1sp · n2sp
            Minimum-Pair-Period : <30> (unit:msec)
            Maximum-Pair-Period : <100> (unit:msec)
            Minimum-pair-Duty-Ratio : <70> (unit:%)
            EndDefinition

            // Segment Name - plsp
            Upper-contraction-Rate : 10%
            Lower-contraction-Rate : 50%
            Minimum-Period : 10msec
            Maximum-Period : 50msec
            Minimum-Amplitude : 40uV
            Maximum-Amplitude : 300uV
            Minimum-Slope : 2 uV/msec
            Maximum-Slope : 20uV/msec
            Slope-direction : Positive
            Selection-Policy : Max-Amplitude

            // Segment Name - n2sp
            Upper-contraction-Rate : 12%
            Lower-contraction-Rate : 12%
            Minimum-Period : 15msec
            Maximum-Period : 70msec
            Minimum-amplitude : 41 μV
            Maximum-Amplitude : 400 uV
            Minimum-Slope : 1 uV/msec
            Maximum-Slope : 15 uV/msec
            Slope-Direction : Negative
            Selection-Policy : Max-Amplitude
            """;

    private TemplateText() {}

    static WaveTemplate parse(String text) {
        return TemplateParser.parse(text, "test.wave").get(0);
    }
}
