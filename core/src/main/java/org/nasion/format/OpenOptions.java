package org.nasion.format;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.format.source.Limits;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Units;

/**
 * What a user says about a recording that its files do not say, or say wrongly. Null leaves a matter to the file.
 *
 * @param rateHz the sampling rate of a text file
 * @param unit the unit of a text file's values; for other formats, the true unit of the EEG channels
 * @param codePage for text that is not UTF-8
 * @param mapping from a channel, given by its label or as {@code #1} for the first, to what it really is: an electrode
 *     ({@code Fp1}), a derivation ({@code Fp1-F7}), {@code ECG}, {@code EOG}, {@code EMG}, {@code EEG} (no known place) or
 *     {@code other}
 */
public record OpenOptions(
        @Nullable Double rateHz,
        @Nullable String unit,
        @Nullable Charset codePage,
        Map<String, String> mapping) {
    public static final OpenOptions NONE = new OpenOptions(null, null, null, Map.of());
    private static final String VERSION = "version=1";
    private static final String MAP = "map.";

    public OpenOptions {
        if (unit != null && Units.microvoltsPer(unit) == 0) {
            throw new ProblemException("the unit " + Numbers.quoted(unit) + " is not one of uV, mV, V and nV");
        }
        if (rateHz != null && !(rateHz > 0 && rateHz <= Limits.RATE_HZ)) {
            throw new ProblemException(
                    "the sampling rate " + Numbers.brief(rateHz) + " Hz is not above 0 and at most " + Limits.RATE_HZ);
        }
        mapping = Collections.unmodifiableMap(new TreeMap<>(mapping));
    }

    public OpenOptions withRateHz(@Nullable Double other) {
        return new OpenOptions(other, unit, codePage, mapping);
    }

    public OpenOptions withUnit(@Nullable String other) {
        return new OpenOptions(rateHz, other, codePage, mapping);
    }

    public OpenOptions withCodePage(@Nullable Charset other) {
        return new OpenOptions(rateHz, unit, other, mapping);
    }

    public OpenOptions withMapping(Map<String, String> other) {
        return new OpenOptions(rateHz, unit, codePage, other);
    }

    /** These options, with the stored ones wherever these say nothing. */
    public OpenOptions over(OpenOptions stored) {
        Map<String, String> both = new HashMap<>(stored.mapping);
        both.putAll(mapping);
        return new OpenOptions(
                rateHz != null ? rateHz : stored.rateHz,
                unit != null ? unit : stored.unit,
                codePage != null ? codePage : stored.codePage,
                both);
    }

    /** The versioned form in which options are stored. Equal options give equal text. */
    public String toText() {
        List<String> lines = new ArrayList<>(List.of(VERSION));
        if (rateHz != null) {
            lines.add("rate=" + rateHz);
        }
        if (unit != null) {
            lines.add("unit=" + escaped(unit));
        }
        if (codePage != null) {
            lines.add("codePage=" + escaped(codePage.name()));
        }
        mapping.forEach((channel, lead) -> lines.add(MAP + escaped(channel) + "=" + escaped(lead)));
        return String.join("\n", lines);
    }

    /** Reads what {@link #toText()} wrote. */
    public static OpenOptions parse(String text) {
        if (!text.lines().findFirst().orElse("").equals(VERSION)) {
            throw new ProblemException("the recording's stored settings come from a newer version of Nasion");
        }
        OpenOptions options = NONE;
        Map<String, String> mapping = new HashMap<>();
        try {
            for (String line : text.lines().skip(1).toList()) {
                int equals = line.indexOf('=');
                String key = URLDecoder.decode(line.substring(0, Math.max(0, equals)), StandardCharsets.UTF_8);
                String value = URLDecoder.decode(line.substring(equals + 1), StandardCharsets.UTF_8);
                if (key.startsWith(MAP)) {
                    mapping.put(key.substring(MAP.length()), value);
                }
                options = switch (key) {
                    case "rate" -> options.withRateHz(Double.valueOf(value));
                    case "unit" -> options.withUnit(value);
                    case "codePage" -> options.withCodePage(Charset.forName(value));
                    default -> options;
                };
            }
        } catch (IllegalArgumentException e) {
            throw new ProblemException("the recording's stored settings are damaged", e);
        }
        return options.withMapping(mapping);
    }

    /** The code page of a name such as CP949, GBK, Shift-JIS or windows-1252. */
    public static Charset codePageNamed(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
        try {
            return Charset.forName(
                    switch (plain) {
                        case "cp949", "949", "euckr" -> "x-windows-949";
                        case "cp932", "932", "shiftjis", "sjis" -> "windows-31j";
                        case "cp936", "936" -> "GBK";
                        default -> plain.matches("125\\d") ? "windows-" + plain : name;
                    });
        } catch (IllegalArgumentException e) {
            throw new ProblemException(
                    "no code page is named " + Numbers.quoted(name) + "; try windows-1252, CP949, GBK or Shift-JIS", e);
        }
    }

    private static String escaped(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
