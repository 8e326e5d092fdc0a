package org.nasion.recording.array;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Electrode;
import org.nasion.recording.Lead;

/**
 * What the analyses read of a recording, before any electrode is set aside as bad.
 *
 * @param electrodes those of the 10-20 system first, then the inferior ones, then any that fill a hole among them
 * @param unplaced the indices of the EEG channels that are read although they have no place
 */
public record Choice(List<Electrode> electrodes, List<Integer> unplaced) {
    public static final double LEAST_RATE_HZ = 50;

    private static final int ENOUGH_TEN_TWENTY = 8;

    /** Any 10-10 electrode lies this near to one of a whole 10-20 set, which then sees its field. */
    private static final double SEEN_RADIANS = 0.5;

    private static final int FEWEST_CONTACTS = 4;
    private static final Pattern CONTACT =
            Pattern.compile("(?i)(?:(?:EEG|POL)\\W*)?(\\p{L}[\\p{L}' _]*?)[ _]?0*(\\d+)(?:\\W.*)?");
    private static final Pattern SPARE_INPUT =
            Pattern.compile("X|E|EEG|POL|CH(AN(NEL)?)?|IN(PUT)?|AUX|EXG?|BI?P|DIF|MISC");

    /** Chooses among the channels, and the electrodes that they link. */
    public static Choice of(List<Channel> channels, List<Electrode> present) {
        List<Electrode> scalp = present.stream().filter(Electrode::onScalp).toList();
        List<Electrode> standard =
                Electrode.TEN_TWENTY.stream().filter(scalp::contains).toList();
        boolean enough = standard.size() >= ENOUGH_TEN_TWENTY;
        List<Electrode> electrodes = Stream.of(
                        standard.stream(),
                        scalp.stream().filter(InferiorChain::holds),
                        scalp.stream()
                                .filter(other -> !enough
                                        || standard.stream().allMatch(near -> near.radiansTo(other) > SEEN_RADIANS)))
                .flatMap(some -> some)
                .distinct()
                .toList();
        List<Integer> unplaced = IntStream.range(0, channels.size())
                .filter(index -> isFastEeg(channels.get(index))
                        && (scalp.isEmpty() || channels.get(index).lead().electrode() == null))
                .boxed()
                .toList();
        return new Choice(
                electrodes, enough && unplaced.size() < standard.size() ? contacts(channels, unplaced) : unplaced);
    }

    private static boolean isFastEeg(Channel channel) {
        return channel.lead().type() == ChannelType.EEG && channel.isVoltage() && channel.rateHz() >= LEAST_RATE_HZ;
    }

    /**
     * A few channels beside a 10-20 set are mostly spare inputs, whose noise or ECG would pass for spikes. A strip or depth
     * electrode is told by a name of its own with contacts numbered from 1.
     */
    private static List<Integer> contacts(List<Channel> channels, List<Integer> unplaced) {
        Map<Integer, String> banks = new HashMap<>();
        Set<String> fromOne = new HashSet<>();
        for (int index : unplaced) {
            Matcher label = CONTACT.matcher(channels.get(index).label());
            String bank = label.matches() ? label.group(1).toUpperCase(Locale.ROOT) : "X";
            if (!SPARE_INPUT.matcher(bank).matches()) {
                banks.put(index, bank);
                if (label.group(2).equals("1")) {
                    fromOne.add(bank);
                }
            }
        }
        return unplaced.stream()
                .filter(index -> channels.get(index).lead().equals(Lead.CONTACT)
                        || (fromOne.contains(banks.get(index))
                                && Collections.frequency(banks.values(), banks.get(index)) >= FEWEST_CONTACTS))
                .toList();
    }
}
