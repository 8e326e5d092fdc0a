package org.nasion.format.label;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.recording.Electrode;

/**
 * Tells strips, depth electrodes and amplifier inputs from scalp electrodes. Their labels are letters and a number, and may
 * spell a 10-10 name by chance, so a bank (all labels with the same letters) is judged whole, and in view of the others.
 */
final class ContactBanks {
    private static final Pattern NUMBERED = Pattern.compile("([A-Z]+)(\\d{1,3})");
    /** Letters that mean what they say however many inputs are numbered. */
    private static final Pattern NEVER_CONTACTS =
            Pattern.compile(".*(E[CK]G|EOG|EMG).*|CHIN|DC|DIG|D?TRIG.*|STIM?|EVENT|MARK(ER)?|MISC|OTHER|ANALOG|RESP");
    /** Beyond the 10-10 system's numbers; 11 and 12 do occur on caps. */
    private static final Set<Integer> CAP_NUMBERS = Set.of(11, 12);

    private static final int SHORTEST_STRIP = 4;
    private static final int SIGNS_OF_A_SCALP_SET = 4;
    private static final int MANY_STRANGERS = 8;

    private final Map<String, NavigableSet<Integer>> banks = new HashMap<>();
    private final long midline;
    private final long scalpSigns;

    /** Takes each label's first word. */
    ContactBanks(List<String> stems) {
        for (String stem : stems) {
            Matcher numbered = NUMBERED.matcher(stem);
            if (numbered.matches() && !NEVER_CONTACTS.matcher(numbered.group(1)).matches()) {
                banks.computeIfAbsent(numbered.group(1), letters -> new TreeSet<>())
                        .add(Integer.valueOf(numbered.group(2)));
            }
        }
        midline = stems.stream()
                .distinct()
                .filter(stem -> stem.endsWith("Z") && Electrode.named(stem).isPresent())
                .count();
        scalpSigns =
                midline + banks.keySet().stream().mapToLong(this::scalpSigns).sum();
    }

    /** Whether the labels as a whole are those of scalp electrodes. */
    boolean isScalpSet() {
        return scalpSigns >= SIGNS_OF_A_SCALP_SET;
    }

    /** The letters of the banks that have no place on the scalp. */
    Set<String> contacts() {
        long strangers = banks.keySet().stream()
                .mapToLong(letters -> strangers(letters).size())
                .sum();
        long all = banks.values().stream().mapToLong(Set::size).sum();
        boolean otherScheme = scalpSigns == 0 && strangers > Math.max(MANY_STRANGERS, all - strangers);
        return banks.keySet().stream()
                .filter(letters -> otherScheme || isContacts(letters))
                .collect(Collectors.toSet());
    }

    /** Whether a bank counts up from 1 as far as a strip does. */
    boolean isStrip(String letters) {
        return run(letters) >= SHORTEST_STRIP;
    }

    /** Empty for a word that is not letters and a number. */
    static String lettersOf(String stem) {
        Matcher numbered = NUMBERED.matcher(stem);
        return numbered.matches() ? numbered.group(1) : "";
    }

    private boolean isContacts(String letters) {
        List<Integer> strangers = strangers(letters);
        // Spare inputs such as C33 to C40 stand far from C3 and C4; a strip's numbers run on through them.
        boolean runsOn = strangers.size() >= 2
                && (numbers(letters).contains(strangers.get(0) - 1) || strangers.get(0) <= SHORTEST_STRIP);
        if (runsOn || !isScalpSet()) {
            return runsOn || isStrip(letters);
        }
        if (letters.equals("T")) {
            // T1 to T6 is a clinic's usual set; T7 is T3 under its new name.
            return run(letters) > 6;
        }
        boolean denseCap =
                midline > 3 || Stream.of("F", "C", "P").filter(this::isStrip).count() > 1;
        return !denseCap && run(letters) >= SHORTEST_STRIP + (letters.matches("[FCP]") ? 1 : 0);
    }

    /** How many of a bank's labels no strip would have: a strip starts at 1, and does not end at 2. */
    private long scalpSigns(String letters) {
        long placed = numbers(letters).stream()
                .filter(number -> Electrode.named(letters + number).isPresent())
                .count();
        boolean pair = letters.matches("FP|O") && run(letters) == 2;
        return pair || numbers(letters).first() > 2 ? placed : 0;
    }

    /** The numbers that make no 10-10 name with these letters, rising. */
    private List<Integer> strangers(String letters) {
        return numbers(letters).stream()
                .filter(number -> Electrode.named(letters + number).isEmpty() && !CAP_NUMBERS.contains(number))
                .toList();
    }

    private int run(String letters) {
        int run = 0;
        while (numbers(letters).contains(run + 1)) {
            run++;
        }
        return run;
    }

    private NavigableSet<Integer> numbers(String letters) {
        return banks.getOrDefault(letters, Collections.emptyNavigableSet());
    }
}
