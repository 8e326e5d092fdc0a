package org.nasion.format.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The single-byte code pages of alphabets other than the Latin, told apart by how common the letters are that they give. */
enum Alphabet {
    CYRILLIC("Cyrillic (windows-1251)", "windows-1251", "оеаинтсрвлі"),
    GREEK("Greek (windows-1253)", "windows-1253", "αοιετσνηκάίήςρ"),
    CYRILLIC_DOS("Cyrillic (IBM866)", "IBM866", "оеаинтсрвл"),
    CYRILLIC_KOI8("Cyrillic (KOI8-R)", "KOI8-R", "оеаинтсрвл");

    /** As Latin-1 shows the bytes. Western words hardly ever have three accented letters in a row. */
    private static final Pattern WORD = Pattern.compile("[\\x80-\\xFF]{3}");
    /** A word in small letters or a long one in capitals, in the Windows code pages. As pairs, these bytes are seldom East Asian text. */
    private static final Pattern EVIDENT_WORD =
            Pattern.compile("(?<![\\x80-\\xFF])[\\xC0-\\xFF][\\xE0-\\xFF]{3}|[\\xC0-\\xDF]{8}");
    /** Any longer East Asian text has some of these, which are no letters in windows-1251. */
    private static final Pattern NO_LETTER = Pattern.compile("[\\xA4\\xA6\\xA9\\xAC-\\xAE\\xB1\\xB5-\\xB7\\xBC-\\xBE]");
    /** By how many common letters another alphabet must beat windows-1251, in which most such files are written. */
    private static final int LEAD = 3;

    final String title;
    final Charset charset;
    private final String commonLetters;

    Alphabet(String title, String codePage, String commonLetters) {
        this.title = title;
        this.charset = Charset.forName(codePage);
        this.commonLetters = commonLetters;
    }

    /** Whether the text is of an alphabet even if it also passes for East Asian. */
    static boolean isEvident(byte[] text) {
        String bytes = new String(text, StandardCharsets.ISO_8859_1);
        return EVIDENT_WORD.matcher(bytes).find() && !NO_LETTER.matcher(bytes).find();
    }

    /** Empty when the text has no word outside the Latin alphabet. */
    static Optional<Alphabet> of(byte[] text) {
        return WORD.matcher(new String(text, StandardCharsets.ISO_8859_1)).find()
                ? Arrays.stream(values()).max(Comparator.comparingLong(alphabet -> alphabet.score(text)))
                : Optional.empty();
    }

    private long score(byte[] text) {
        String decoded = new String(text, charset);
        long common = decoded.toLowerCase(Locale.ROOT)
                .chars()
                .filter(letter -> commonLetters.indexOf(letter) >= 0)
                .count();
        long odd = decoded.chars()
                        .filter(letter -> letter >= 0x80 && !Character.isLetter(letter))
                        .count()
                + IntStream.range(1, decoded.length())
                        .filter(at -> Character.isLowerCase(decoded.charAt(at - 1))
                                && Character.isUpperCase(decoded.charAt(at)))
                        .count();
        return common - 2 * odd + (this == CYRILLIC ? LEAD + text.length / 8 : 0);
    }
}
