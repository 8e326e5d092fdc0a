package org.nasion.format.source;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The ways in which files spell units. */
@Deprecated
public final class Units {
    public static final String MICROVOLT = "µV";

    /** The micro sign in Latin-1, UTF-8 (two signs), Shift-JIS, CP949, GBK and DOS. */
    private static final List<String> MICRO_SIGNS = List.of("c2b5", "cebc", "83ca", "a5ec", "a6cc", "b5", "e6");

    /** In windows-1251, IBM866 and KOI8-R. They are too short for a code page to be guessed from. */
    private static final Map<String, String> CYRILLIC_UNITS =
            Map.of("(ecea|ccca)(c2|e2|42|56)|acaa82|cdcbf7", MICROVOLT, "ecc2|ac82|cdf7", "mV");

    private static final Pattern KNOWN_OTHER = Pattern.compile(
            "(?i)%|bpm|boolean|(deg|°) ?[CF]?|C|[uµμm]?S|m?g|[cm]?m|mmHg|cmH2O|m?bar|k?Pa|k?Ohm|Hz|dB|lu?x|m?l(/s|/min)?|m/s\\^?2");

    private Units() {}

    /** Whether it is a usual unit of something other than voltage. */
    public static boolean isKnownOther(String unit) {
        return KNOWN_OTHER.matcher(unit).matches();
    }

    /** A unit field of fixed width; a micro sign in any code page becomes µ. */
    public static String field(byte[] bytes, int from, int length, TextDecoder decoder) {
        String hex = HexFormat.of().formatHex(bytes, from, from + length);
        for (Map.Entry<String, String> unit : CYRILLIC_UNITS.entrySet()) {
            if (hex.matches("(" + unit.getKey() + ")(20|00)*")) {
                return unit.getValue();
            }
        }
        for (String sign : MICRO_SIGNS) {
            int signBytes = sign.length() / 2;
            if (hex.startsWith(sign) && bytes[from + signBytes] >= 'A') {
                return "µ" + decoder.field(bytes, from + signBytes, length - signBytes);
            }
        }
        return decoder.field(bytes, from, length);
    }

    /** How many microvolts one of the unit is; 0 when it is no voltage. */
    public static double microvoltsPer(String unit) {
        String plain = unit.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\\[\\]()]", "")
                .replaceAll("âµ|î¼|ƒê|[µμ]|micro", "u")
                .replaceAll("volts?$", "v");
        return switch (plain) {
            case "uv", "㎶", "мкв", "мкv", "mkv", "mcv" -> 1;
            case "mv", "milliv", "㎷", "мв" -> 1e3;
            case "v" -> 1e6;
            case "nv", "nanov" -> 1e-3;
            default -> 0;
        };
    }
}
