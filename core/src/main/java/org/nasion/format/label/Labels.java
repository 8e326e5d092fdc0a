package org.nasion.format.label;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Electrode;
import org.nasion.recording.Lead;

/** Tells from channel labels what was wired to what. */
@Deprecated
public final class Labels {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\-–_:/.,()\\[\\]'\"]+");
    private static final Pattern PREFIX = Pattern.compile("^\\W*(EEG|POL(?![A-Z])|RAW(?=[_ ])|ЭЭГ)[\\s\\-_:.]*");
    private static final Pattern JOINED =
            Pattern.compile("([A-Z]{1,2}(?:10|\\d|Z))(REF|AVG|LE|[AM][12]|(?:FP|[FCTPO])(?:\\d|Z))");

    private static final Pattern ECG = Pattern.compile("E[CK]G|ЭКГ");
    private static final Pattern EOG = Pattern.compile("EOG|ЭОГ|^(LOC|ROC|LUC|RLC|[HV]EO[A-Z]?)\\b|^E[12][-:][AM][12]");
    private static final Pattern EMG = Pattern.compile("EMG|ЭМГ|^(CHIN|SUBMENT)");
    private static final Pattern TRIGGER =
            Pattern.compile("^(STATUS|D?TRIG|DIG\\b|STI(M|\\b)|MARK|MKR?\\b|EVENT|PHOTIC|PHOTO)");
    private static final Pattern OTHER = Pattern.compile(
            "^(\\$|DC\\d|S[AP]O2|OSAT|(ET)?CO2|HR\\b|PR\\b|PULSE|PLETH|RESP|TEMP|AIRFLOW|FLOW|THOR|ABD|CHEST|SNOR|ACC|GYRO|GSR"
                    + "|ERGO|LIGHT|SOUND|POSITION|IBI\\b|BURSTS|SUPPR|VNS|MISC|OTHER|ANALOG|DIGITAL|BATTERY|COUNTER|INTERPOLATED|PPG|HEADBAND"
                    + "|(DELTA|THETA|ALPHA|BETA|GAMMA|HSI|E?Q|CQ|POW|PM|MOT)[_. ][A-Z]{1,3}(\\d|Z\\b)|(CQ|POW|PM|MOT)\\.|NOT USED)");
    private static final String CYRILLIC = "АСОРТМЕ";
    private static final String LATIN = "ACOPTME";

    private Labels() {}

    /** The lead of each label, taking the whole set into account: A1 among A1 to A16 is an amplifier input, not an ear. */
    public static List<Lead> resolve(List<String> labels) {
        List<String> stems = labels.stream().map(Labels::stem).toList();
        ContactBanks banks = new ContactBanks(stems);
        Set<String> contacts = banks.contacts();
        // A zero typed for the letter O, unless the channels are simply numbered.
        boolean zeroForO = banks.isScalpSet() && Collections.disjoint(stems, List.of("O1", "O2", "03"));
        return IntStream.range(0, labels.size())
                .mapToObj(index -> {
                    String stem = stems.get(index);
                    String letters = ContactBanks.lettersOf(stem);
                    String label = labels.get(index);
                    Lead lead = parse(zeroForO && stem.matches("0[12]") ? label.replaceFirst("0", "O") : label);
                    return contacts.contains(letters)
                            ? Lead.unplaced(banks.isStrip(letters) ? ChannelType.EEG : lead.type())
                            : lead;
                })
                .toList();
    }

    /** The 10-20 electrode that a label without a place all but spells, if the recording lacks it. */
    public static Optional<Electrode> nearMiss(String label, Set<Electrode> recorded) {
        String plain =
                String.join("", words(label)).replaceFirst("(REF|AVG|LE)$", "").replaceAll("(?<=[A-Z])[LI]$", "1");
        return Stream.concat(Electrode.TEN_TWENTY.stream().map(Electrode::name), Stream.of("T3", "T4", "T5", "T6"))
                .filter(name -> plain.matches("(.*[^A-Z])?"
                        + name.toUpperCase(Locale.ROOT).replace("O", "[O0]").replaceFirst("(?=.$)", "0?") + "(\\D.*)?"))
                .map(Electrode::of)
                .filter(electrode -> !recorded.contains(electrode))
                .findFirst();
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
                .splitAsStream(latin(bare(label)))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        if (words.size() > 1
                && words.get(0).matches("[A-Z]+")
                && electrode(words.get(0)).isEmpty()
                && words.get(1).matches("\\d{1,3}|Z")) {
            words.set(0, words.get(0) + words.remove(1));
        }
        Matcher joined = JOINED.matcher(words.size() == 1 ? words.get(0) : "");
        return joined.matches() ? List.of(joined.group(1), joined.group(2)) : words;
    }

    private static String bare(String label) {
        return PREFIX.matcher(Normalizer.normalize(label, Normalizer.Form.NFKC)
                        .strip()
                        .toUpperCase(Locale.ROOT))
                .replaceFirst("");
    }

    /** On a Russian keyboard, C3 and O1 are typed with Cyrillic letters that look the same. */
    private static String latin(String text) {
        String latin = text;
        for (int at = 0; at < CYRILLIC.length(); at++) {
            latin = latin.replace(CYRILLIC.charAt(at), LATIN.charAt(at));
        }
        return latin;
    }

    /**
     * A label that {@link #parse} reads as this lead.
     *
     * @param index the channel's, which tells channels without a place apart
     * @param old kept at the end of such a label if it does not mislead; may be empty
     */
    public static String spell(Lead lead, int index, String old) {
        Electrode electrode = lead.electrode();
        if (electrode != null) {
            return "EEG " + electrode.name() + "-" + (lead.reference().equals(Lead.COMMON) ? "Ref" : lead.reference());
        }
        String word =
                switch (lead.type()) {
                    case EEG -> "EEG Ch";
                    case TRIGGER -> "Trigger ";
                    case OTHER -> "Misc ";
                    case ECG, EOG, EMG -> lead.type() + " ";
                };
        String longer = word + (index + 1) + " " + old;
        return old.matches(".*[A-Za-z].*") && parse(longer).equals(Lead.unplaced(lead.type()))
                ? longer
                : word + (index + 1);
    }
}
