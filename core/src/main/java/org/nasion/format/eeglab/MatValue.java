package org.nasion.format.eeglab;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.SampleType;

/**
 * A MATLAB array, of which only the parts of its own class are filled.
 *
 * @param shape its dimensions
 * @param items the cells of a cell array, or the elements of a struct array
 * @param fields of one element of a struct array
 * @param matrix of the variable that holds the samples
 */
record MatValue(
        List<Integer> shape,
        String text,
        double number,
        List<MatValue> items,
        Map<String, MatValue> fields,
        @Nullable Matrix matrix) {
    static final MatValue EMPTY = new MatValue(List.of(), "", Double.NaN, List.of(), Map.of(), null);

    /** Numbers in column order, either left in the file or unpacked. */
    sealed interface Matrix {}

    record InFile(long position, SampleType type, long count) implements Matrix {}

    @SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
    record Unpacked(float[] values) implements Matrix {}

    static MatValue struct(Map<String, MatValue> fields) {
        return new MatValue(List.of(), "", Double.NaN, List.of(), fields, null);
    }

    MatValue field(String name) {
        return fields.getOrDefault(name, EMPTY);
    }

    /** EEGLAB keeps names as text or as numbers, and sometimes wraps them in a cell. */
    String asText() {
        if (!items.isEmpty()) {
            return items.get(0).asText();
        }
        return Double.isNaN(number) ? text.strip() : Numbers.brief(number);
    }
}
