package org.nasion.format.brainvision;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nasion.format.source.Ini;
import org.nasion.format.source.Numbers;

/** The tables of hardware and software filters that the recorder writes into a header's comment. */
final class AmplifierSetup {
    private static final Pattern HEADING = Pattern.compile("(?i)#.*Low Cutoff \\[(s|Hz)]\\s+High Cutoff \\[(s|Hz)].*");
    private static final String CUTOFF = "\\s+(\\S+)";
    private static final Pattern HARDWARE =
            Pattern.compile("(\\d{1,4})\\s.*?\\s\\d+\\s+[\\d.,e-]+ ?[^\\s\\d]\\S*" + CUTOFF.repeat(3) + ".*");
    private static final Pattern SOFTWARE = Pattern.compile("(\\d{1,4})" + CUTOFF.repeat(3));
    private static final int LONGEST_LINE = 300;

    private AmplifierSetup() {}

    /** By channel number, in EDF's notation. */
    static Map<Integer, String> prefilters(Ini header) {
        Map<Integer, String> filters = new HashMap<>();
        Matcher heading = HEADING.matcher("");
        boolean inTable = false;
        for (String line : header.lines("Comment")) {
            if (line.length() > LONGEST_LINE || !Character.isDigit(line.charAt(0))) {
                inTable = line.length() <= LONGEST_LINE && heading.reset(line).matches();
            } else if (inTable) {
                Matcher row = (heading.group().contains("Resolution") ? HARDWARE : SOFTWARE).matcher(line);
                if (row.matches()) {
                    String text = cutoff("HP", row.group(2), heading.group(1))
                            + cutoff("LP", row.group(3), heading.group(2))
                            + cutoff("N", row.group(4), "Hz");
                    filters.merge(Integer.valueOf(row.group(1)), text, String::concat);
                }
            }
        }
        filters.replaceAll((number, text) -> text.strip());
        return filters;
    }

    private static String cutoff(String name, String value, String unit) {
        return Numbers.parse(value) > 0 ? name + ":" + value + unit + " " : "";
    }
}
