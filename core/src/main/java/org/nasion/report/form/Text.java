package org.nasion.report.form;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.display.naming.ElectrodeNames;
import org.nasion.format.label.SafeLabels;

/** Words of a report that remember which of them can identify someone, so that a signed report can still be de-identified. */
public record Text(List<Piece> pieces) {
    public static final Text NONE = new Text(List.of());

    private static final String REMOVED = "[removed]";

    /**
     * A run of words.
     *
     * @param free whether a person or a file gave them, so that someone must check them
     * @param standIn what a de-identified report says instead, or when free words are dropped; null to keep the words
     */
    public record Piece(
            String words, boolean free, @Nullable String standIn) {
        private String deidentified(UnaryOperator<String> freeText) {
            String checked = free && !words.isBlank() ? freeText.apply(words) : "";
            return !checked.isBlank() ? checked : standIn == null || words.isBlank() ? words : standIn;
        }
    }

    /** Nasion's own words, which identify nobody. */
    public static Text of(String words) {
        return new Text(List.of(new Piece(words, false, null)));
    }

    public static Text free(String words) {
        return free(words, REMOVED);
    }

    public static Text free(String words, String standIn) {
        return new Text(List.of(new Piece(words, true, standIn)));
    }

    /** A name or a date, which a de-identified report never has. */
    public static Text identifying(String words, String standIn) {
        return new Text(List.of(new Piece(words, false, standIn)));
    }

    /** A channel's name, which is free text unless it is made of known words. */
    public static Text channel(String name) {
        return SafeLabels.isSafe(name) ? of(name) : free(name);
    }

    /** Those that are not blank, with the separator between them. */
    public static Text joined(String separator, Stream<Text> texts) {
        return new Text(texts.filter(text -> !text.isBlank())
                .flatMap(text -> Stream.concat(of(separator).pieces.stream(), text.pieces.stream()))
                .skip(1)
                .toList());
    }

    public Text plus(Text more) {
        return new Text(Stream.concat(pieces.stream(), more.pieces.stream()).toList());
    }

    /** With more of Nasion's own words. */
    public Text plus(String words) {
        return plus(of(words));
    }

    public boolean isBlank() {
        return pieces.stream().allMatch(piece -> piece.words().isBlank());
    }

    /** With each free piece passed through the function. */
    public Text rewritten(UnaryOperator<String> freeText) {
        return new Text(pieces.stream()
                .map(piece -> piece.free() ? new Piece(freeText.apply(piece.words()), true, piece.standIn()) : piece)
                .toList());
    }

    /** With the electrodes in Nasion's own words under these names. */
    public Text naming(ElectrodeNames names) {
        return new Text(pieces.stream()
                .map(piece -> piece.free() || piece.standIn() != null
                        ? piece
                        : new Piece(names.in(piece.words()), false, null))
                .toList());
    }

    /** The function cleans a free text, and gives an empty one for what must be dropped. */
    public Text deidentified(UnaryOperator<String> freeText) {
        return of(pieces.stream().map(piece -> piece.deidentified(freeText)).collect(Collectors.joining()));
    }

    @Override
    public String toString() {
        return pieces.stream().map(Piece::words).collect(Collectors.joining());
    }
}
