package org.nasion.format.label;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.nasion.recording.Electrode;

/** Tells the labels that are made of known words alone. Any other is free text, and may hold a name. */
public final class SafeLabels {
    private static final Pattern WORD = Pattern.compile(
            "(EEG|POL|RAW|REF|REFERENCE|ORG|LE|AVG?|CAR|LAP|CH|CHANNEL|INPUT|AUX|MISC|EXG|DC|BP|PG|SP|[LRHV]?(E[CK]G|EOG|EMG)[LR]?|LOC|ROC|LUC|RLC|CHIN|SUBMENTAL"
                    + "|STATUS|D?TRIG|TRIGGER|DIG|STIM?|MARK|MARKER|MK|EVENT|PHOTIC|S[AP]O|(ET)?CO|HR|PR|PULSE|PLETH|RESP|TEMP|AIRFLOW|FLOW|THORAX|ABDOMEN|CHEST|SNORE|ACC|VNS"
                    + "|POSITION|BATTERY|HORIZONTAL|VERTICAL|LEFT|RIGHT|L|R|E)\\d{0,3}|[A-Z]\\d{1,3}");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,4}");
    /** More words than a label needs could spell out a date or an identifier. */
    private static final int MOST_WORDS = 4;

    private SafeLabels() {}

    public static boolean isSafe(String label) {
        List<String> words = Arrays.stream(label.toUpperCase(Locale.ROOT).split("[ \\-_:.()$+/]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
        long numbers =
                words.stream().filter(word -> NUMBER.matcher(word).matches()).count();
        return words.size() <= MOST_WORDS
                && numbers <= 1
                && words.stream()
                        .allMatch(word -> WORD.matcher(word).matches()
                                || NUMBER.matcher(word).matches()
                                || Electrode.named(word).isPresent());
    }
}
