package org.nasion.format.brainvision;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.nasion.format.source.Frames;
import org.nasion.format.source.Ini;
import org.nasion.format.source.Limits;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.SampleType;
import org.nasion.format.source.Signal;
import org.nasion.format.source.Units;

/** One line of a header's channel section: name, reference, resolution, unit. A resolution that is no scale is NaN. */
record ChannelInfo(String label, String reference, double resolution, String unit, String prefilter) {
    static List<ChannelInfo> all(Ini header, List<String> notices) {
        int count = Limits.channels(header.file(), header.whole(BrainVisionReader.COMMON, "NumberOfChannels"));
        Map<String, String> lines = new HashMap<>();
        header.entries("Channel Infos")
                .forEach(entry -> lines.putIfAbsent(entry.key().toLowerCase(Locale.ROOT), entry.value()));
        long described = IntStream.rangeClosed(1, count)
                .filter(number -> lines.containsKey("ch" + number))
                .count();
        if (lines.containsKey("ch" + (count + 1)) || (described > 0 && described < count)) {
            throw header.refusal(
                    "NumberOfChannels", Integer.toString(count), "the header describes " + lines.size() + " channels");
        }
        if (described == 0) {
            notices.add("The header describes no channels; they are numbered, and one step is taken as 1 µV.");
        }
        Map<Integer, String> filters = AmplifierSetup.prefilters(header);
        return IntStream.rangeClosed(1, count)
                .mapToObj(number ->
                        parse(lines.getOrDefault("ch" + number, "Ch" + number), filters.getOrDefault(number, "")))
                .toList();
    }

    /** The comma-separated fields of a line, at least six of them; {@code \1} stands for a comma. */
    static List<String> fields(String line) {
        return Arrays.stream((line + ",,,,,").split(",", 12))
                .map(field -> field.replace("\\1", ","))
                .toList();
    }

    private static ChannelInfo parse(String line, String prefilter) {
        List<String> fields = fields(line).stream().map(String::strip).toList();
        boolean decimalComma = fields.get(2).matches("-?\\d+") && fields.get(3).matches("\\d+");
        String written = decimalComma ? fields.get(2) + "." + fields.get(3) : fields.get(2);
        String unit = fields.get(decimalComma ? 4 : 3);
        double resolution = written.isEmpty() ? 1 : Numbers.parse(written);
        return new ChannelInfo(
                fields.get(0),
                fields.get(1),
                Frames.isScale(resolution) ? resolution : Double.NaN,
                unit.isEmpty() ? Units.MICROVOLT : unit,
                prefilter);
    }

    double gain() {
        return Double.isNaN(resolution) ? 1 : resolution;
    }

    Signal signal(double rateHz, long samples, SampleType type) {
        Signal.State state = Double.isNaN(resolution) ? Signal.State.UNCALIBRATED : Signal.State.CALIBRATED;
        return new Signal(label, reference, unit, rateHz, samples, state, type.calibration(gain()), prefilter, null);
    }
}
