package org.nasion.format.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text whose encoding is not stated: as UTF-8 if it is that, else in the user's code page, else in the code page
 * that it looks like. It remembers a guess, so that the user can be told.
 */
@Deprecated
public final class TextDecoder {
    private static final int REPLACEMENT = 0xFFFD;
    private static final int SOUND_FOR_EACH_BROKEN = 4;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final @Nullable Charset chosen;
    private final Set<String> guessed = new TreeSet<>();

    /** What earlier text of the file was evidently written in. It settles text that is too short to tell, or in capitals. */
    private volatile @Nullable Alphabet alphabet;

    /** @param chosen the user's code page, or null to guess */
    public TextDecoder(@Nullable Charset chosen) {
        this.chosen = chosen;
    }

    /** A decoder with the same code page that has no guess to tell of yet. */
    public TextDecoder fresh() {
        TextDecoder fresh = new TextDecoder(chosen);
        fresh.alphabet = alphabet;
        return fresh;
    }

    /** A field of fixed width: it ends at the first NUL after its text, and padding is dropped. */
    public String field(byte[] bytes, int from, int length) {
        int limit = Math.min(bytes.length, from + length);
        int start = Math.min(from, limit);
        while (start < limit && (bytes[start] == 0 || bytes[start] == ' ')) {
            start++;
        }
        int end = start;
        while (end < limit && bytes[end] != 0) {
            end++;
        }
        return decode(bytes, start, end).strip();
    }

    /** A whole text file, which may also have a byte-order mark or be UTF-16. */
    public String document(byte[] bytes) {
        Optional<Charset> wide = wideEncoding(bytes);
        String text =
                wide.isPresent() ? new String(bytes, wide.get()) : decode(bytes, utf8MarkBytes(bytes), bytes.length);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    public String decode(byte[] bytes, int from, int to) {
        int ascii = from;
        while (ascii < to && bytes[ascii] >= 0) {
            ascii++;
        }
        if (ascii == to) {
            return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
        }
        byte[] text = Arrays.copyOfRange(bytes, from, to);
        return strictly(text, StandardCharsets.UTF_8)
                .or(() -> mostlyUtf8(text))
                .orElseGet(() -> new String(text, chosen != null ? chosen : guess(text)));
    }

    /** One notice if a code page was guessed. */
    public List<String> notices() {
        return guessed.isEmpty()
                ? List.of()
                : List.of("Some text is not UTF-8 and was read as " + String.join(" and ", guessed)
                        + ". If it looks wrong, choose its code page (--code-page).");
    }

    /** UTF-16 or UTF-32, told by the byte-order mark or by the zero bytes of the first characters. */
    public static Optional<Charset> wideEncoding(byte[] bytes) {
        String head = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (head.equals("fffe0000") || head.equals("0000feff")) {
            return Optional.of(Charset.forName(head.startsWith("ff") ? "UTF-32LE" : "UTF-32BE"));
        }
        if (head.startsWith("fffe")
                || (bytes.length >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (head.startsWith("feff")
                || (bytes.length >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    private static int utf8MarkBytes(byte[] bytes) {
        return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 3)).equals("efbbbf") ? 3 : 0;
    }

    /** A stray byte, or a character cut off by its field's end, should not garble the rest. */
    private Optional<String> mostlyUtf8(byte[] text) {
        String lenient = new String(text, StandardCharsets.UTF_8);
        long broken =
                lenient.chars().filter(character -> character == REPLACEMENT).count();
        long sound = lenient.chars().filter(character -> character >= 0x80).count() - broken;
        if (chosen != null || sound < SOUND_FOR_EACH_BROKEN * broken) {
            return Optional.empty();
        }
        guessed.add("UTF-8 with damaged characters");
        return Optional.of(lenient);
    }

    private Charset guess(byte[] text) {
        Alphabet known = alphabet;
        boolean mayBeEastAsian = known == null && !Alphabet.isEvident(text);
        for (EastAsian script : EastAsian.values()) {
            if (mayBeEastAsian && script.fits(text)) {
                guessed.add(script.title);
                return Charset.forName(script.codePage);
            }
        }
        Alphabet found = known != null ? known : Alphabet.of(text).orElse(null);
        // An East Asian name that its field cuts in half also ends up here, and must not decide for the rest of the
        // file.
        alphabet = mayBeEastAsian ? null : found;
        guessed.add(found == null ? "Western (windows-1252)" : found.title);
        return found == null ? WESTERN : found.charset;
    }

    private static Optional<String> strictly(byte[] text, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(text)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /**
     * Text fits a script if it is valid in the script's core character set and shows its letters. Accented Western
     * letters can pair up into one such character, but then it stands alone beside Latin letters.
     */
    private enum EastAsian {
        KOREAN(
                "Korean (CP949)",
                "EUC-KR",
                "x-windows-949",
                "[가-힣]{2}|(?<![A-Za-z])[가-힣](?![A-Za-z])|μ[VS]|㎶",
                "\\p{IsHan}"),
        JAPANESE(
                "Japanese (Shift-JIS)",
                "windows-31j",
                "windows-31j",
                "[ぁ-ヺ]{2}|(?<![A-Za-z])\\p{IsHan}[\\p{IsHan}ぁ-ヺ]++(?![a-z])|μ[VS]",
                "[｡-ﾟ]"),
        CHINESE("Chinese (GBK)", "GB2312", "GBK", "\\p{IsHan}{2}", "[가-힣]"),
        RARE_KOREAN("Korean (CP949)", "x-windows-949", "x-windows-949", "[가-힣]{3}", "\\p{IsHan}");

        private final String title;
        private final String coreSet;
        private final String codePage;
        private final Pattern sign;
        private final Pattern counterSign;

        EastAsian(String title, String coreSet, String codePage, String sign, String counterSign) {
            this.title = title;
            this.coreSet = coreSet;
            this.codePage = codePage;
            this.sign = Pattern.compile(sign);
            this.counterSign = Pattern.compile(counterSign);
        }

        boolean fits(byte[] text) {
            // Kana and the common kanji start with a byte that Western text has only for rare signs.
            boolean common = this != JAPANESE || IntStream.range(0, text.length).anyMatch(at -> text[at] < (byte) 0x99);
            return common
                    && Charset.isSupported(coreSet)
                    && Charset.isSupported(codePage)
                    && strictly(text, Charset.forName(coreSet))
                            .filter(decoded -> sign.matcher(decoded).find()
                                    && !counterSign.matcher(decoded).find())
                            .isPresent();
        }
    }
}
