package org.nasion.format.label;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Electrode;
import org.nasion.recording.Lead;

/** Tells from channel labels what was wired to what. */
@Deprecated
public final class Labels {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\-–_:/.,()\\[\\]'\"]+");
    private static final Pattern PREFIX = Pattern.compile("^\\W*(EEG|POL)[\\s\\-_:.]*");
    private static final Pattern JOINED = Pattern.compile("([A-Z]{1,2}(?:10|\\d|Z))(REF|AVG|LE|[AM][12])");
    private static final Pattern NUMBERED = Pattern.compile("([A-Z]{1,4})(\\d{1,3})");
    private static final Pattern ECG = Pattern.compile("E[CK]G");
    private static final Pattern EOG = Pattern.compile("EOG|^(LOC|ROC|LUC|RLC|[HV]EO[A-Z]?)\\b|^E[12][-:][AM][12]");
    private static final Pattern EMG = Pattern.compile("EMG|^(CHIN|SUBMENT)");
    private static final Pattern TRIGGER =
            Pattern.compile("^(STATUS|D?TRIG|DIG\\b|STI(M|\\b)|MARK|MKR?\\b|EVENT|PHOTIC|PHOTO)");
    private static final Pattern OTHER = Pattern.compile(
            "^(\\$|DC\\d|S[AP]O2|OSAT|(ET)?CO2|HR\\b|PR\\b|PULSE|PLETH|RESP|TEMP|AIRFLOW|FLOW|THOR|ABD|CHEST|SNOR|ACC|GYRO|GSR"
                    + "|ERGO|LIGHT|SOUND|POSITION|IBI\\b|BURSTS|SUPPR|VNS)");
    /** Beyond the 10-10 system's numbers; 11 and 12 do occur on caps. */
    private static final Set<String> CAP_NUMBERS = Set.of("11", "12");

    private Labels() {}

    /** The lead of each label, taking the whole set into account: A1 among A1 to A16 is an amplifier input, not an ear. */
    public static List<Lead> resolve(List<String> labels) {
        List<Lead> leads = labels.stream().map(Labels::parse).toList();
        List<String> stems = labels.stream().map(Labels::stem).toList();
        Map<String, Set<String>> strangers = new HashMap<>();
        for (int index = 0; index < labels.size(); index++) {
            Matcher numbered = NUMBERED.matcher(stems.get(index));
            if (numbered.matches()
                    && leads.get(index).equals(Lead.unplaced(ChannelType.EEG))
                    && !CAP_NUMBERS.contains(numbered.group(2))) {
                strangers
                        .computeIfAbsent(numbered.group(1), bank -> new HashSet<>())
                        .add(numbered.group(2));
            }
        }
        boolean otherScheme = isOtherScheme(leads, strangers);
        return IntStream.range(0, labels.size())
                .mapToObj(index -> {
                    Matcher numbered = NUMBERED.matcher(stems.get(index));
                    Set<String> bank = numbered.matches() ? strangers.get(numbered.group(1)) : null;
                    boolean inBank = bank != null && bank.size() >= 2;
                    return inBank || otherScheme
                            ? Lead.unplaced(leads.get(index).type())
                            : leads.get(index);
                })
                .toList();
    }

    /** The lead of one label, such as {@code EEG FP1-REF}, {@code T3-T5}, {@code O1..} or {@code EKG}. */
    public static Lead parse(String label) {
        ChannelType type = typeOf(bare(label));
        List<String> words = words(label);
        if (type != ChannelType.EEG || words.isEmpty()) {
            return Lead.unplaced(type);
        }
        Optional<Electrode> electrode = electrode(words.get(0));
        if (electrode.isEmpty()) {
            return Lead.unplaced(type);
        }
        List<String> rest = words.stream()
                .skip(1)
                .filter(word -> !electrode(word).equals(electrode))
                .filter(word -> electrode(word).isPresent() || !word.matches("\\d+|EEG|[UΜM]?V"))
                .toList();
        return new Lead(type, electrode.get(), reference(rest));
    }

    /** Grids and depth electrodes reuse names such as F3, but have no midline and no frontal poles. */
    private static boolean isOtherScheme(List<Lead> leads, Map<String, Set<String>> strangers) {
        List<String> placed = leads.stream()
                .map(Lead::electrode)
                .filter(Objects::nonNull)
                .map(Electrode::name)
                .toList();
        int strangerCount = strangers.values().stream().mapToInt(Set::size).sum();
        return strangerCount > Math.max(8, placed.size())
                && placed.stream().noneMatch(name -> name.endsWith("z") || name.startsWith("Fp"));
    }

    private static String reference(List<String> words) {
        if (words.size() > 1 && words.get(words.size() - 1).equals(Lead.COMMON)) {
            return reference(words.subList(0, words.size() - 1));
        }
        String joined = String.join("", words).replace("+", "");
        return switch (joined) {
            case "", "REF", "REFERENCE", "G2", "ORG" -> Lead.COMMON;
            case "LE", "A1A2", "A2A1", "A12" -> "LE";
            case "AV", "AVG", "AVE", "AVR", "AR", "CAR", "AVERAGE" -> "AVG";
            default -> electrode(joined).map(Electrode::name).orElse(joined);
        };
    }

    /** A zero typed for the letter O is a common slip. */
    private static Optional<Electrode> electrode(String word) {
        return Electrode.named(word.equals("0Z") ? "OZ" : word);
    }

    private static ChannelType typeOf(String bare) {
        if (ECG.matcher(bare).find()) {
            return ChannelType.ECG;
        } else if (EOG.matcher(bare).find()) {
            return ChannelType.EOG;
        } else if (EMG.matcher(bare).find()) {
            return ChannelType.EMG;
        } else if (TRIGGER.matcher(bare).find()) {
            return ChannelType.TRIGGER;
        }
        return OTHER.matcher(bare).find() ? ChannelType.OTHER : ChannelType.EEG;
    }

    private static String stem(String label) {
        return words(label).stream().findFirst().orElse("");
    }

    private static List<String> words(String label) {
        List<String> words = SEPARATORS
                .splitAsStream(bare(label))
                .filter(word -> !word.isEmpty())
                .toList();
        Matcher joined = JOINED.matcher(words.size() == 1 ? words.get(0) : "");
        return joined.matches() ? List.of(joined.group(1), joined.group(2)) : words;
    }

    private static String bare(String label) {
        return PREFIX.matcher(label.strip().toUpperCase(Locale.ROOT)).replaceFirst("");
    }
}
