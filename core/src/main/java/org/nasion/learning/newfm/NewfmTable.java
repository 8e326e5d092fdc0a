package org.nasion.learning.newfm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Gives {@link Newfm#logOdds} at a fraction of the cost. Between two neighbouring vertices of any of an input's
 * BSWFMs all of them are straight, so one look-up serves every hyperbox. Threads may share it.
 */
public final class NewfmTable {
    private static final int CELLS = 128;
    /** So many hyperboxes are summed in one pass over the inputs. */
    private static final int TOGETHER = 4;

    private final Column[] columns;
    private final boolean[] positive;
    /** For each piece of each input: every hyperbox's height at its start, and slope. */
    private final float[] lines;

    private final int numbersAPiece;

    /** Later changes to the network's weights are not seen. */
    public NewfmTable(Newfm network) {
        List<Hyperbox> boxes = network.hyperboxes();
        positive = new boolean[boxes.size()];
        columns = new Column[network.inputs().size()];
        int pieces = 0;
        for (int input = 0; input < columns.length; input++) {
            columns[input] = new Column(network, input, pieces);
            pieces += columns[input].starts.length - 1;
        }
        numbersAPiece = 2 * TOGETHER * ((boxes.size() + TOGETHER - 1) / TOGETHER);
        lines = new float[pieces * numbersAPiece];
        for (int box = 0; box < positive.length; box++) {
            positive[box] = boxes.get(box).positive();
            for (int input = 0; input < columns.length; input++) {
                putLines(columns[input], boxes.get(box).sets().get(input), box);
            }
        }
    }

    private void putLines(Column column, Bswfm set, int box) {
        for (int piece = 0; piece < column.starts.length - 1; piece++) {
            double start = column.starts[piece];
            double step = (column.starts[piece + 1] - start) / 2;
            int at = (column.firstPiece + piece) * numbersAPiece + 2 * box;
            lines[at] = (float) set.at(start);
            lines[at + 1] = step > 0 ? (float) ((set.at(start + step) - set.at(start)) / step) : 0;
        }
    }

    public double logOdds(float[] features) {
        int[] places = new int[columns.length];
        float[] beyond = new float[columns.length];
        for (int input = 0; input < columns.length; input++) {
            Column column = columns[input];
            double scaled = column.input.scale(features[column.input.feature()]);
            int piece = column.pieceOf(scaled, column.piecesOfCells[(int) (scaled * CELLS)]);
            places[input] = (column.firstPiece + piece) * numbersAPiece;
            beyond[input] = (float) (scaled - column.starts[piece]);
        }
        float[] sums = new float[numbersAPiece / 2];
        for (int box = 0; box < sums.length; box += TOGETHER) {
            sum(places, beyond, box, sums);
        }
        return Newfm.LOG_ODDS_AN_INPUT * (best(sums, true) - best(sums, false));
    }

    private void sum(int[] places, float[] beyond, int firstBox, float[] sums) {
        float a = 0, b = 0, c = 0, d = 0;
        for (int input = 0; input < places.length; input++) {
            int at = places[input] + 2 * firstBox;
            a += lines[at] + lines[at + 1] * beyond[input];
            b += lines[at + 2] + lines[at + 3] * beyond[input];
            c += lines[at + 4] + lines[at + 5] * beyond[input];
            d += lines[at + 6] + lines[at + 7] * beyond[input];
        }
        sums[firstBox] = a;
        sums[firstBox + 1] = b;
        sums[firstBox + 2] = c;
        sums[firstBox + 3] = d;
    }

    private float best(float[] sums, boolean ofClass) {
        float best = 0;
        for (int box = 0; box < positive.length; box++) {
            best = positive[box] == ofClass ? Math.max(best, sums[box]) : best;
        }
        return best;
    }

    /** The pieces into which the vertices cut one input's scaled values. */
    private static final class Column {
        final Input input;
        /** Its number among the pieces of all inputs. */
        final int firstPiece;
        /** Where each piece starts, and then a value beyond all. */
        final double[] starts;
        /** For each of equal cells from 0 to 1, the piece in which it starts. */
        final int[] piecesOfCells = new int[CELLS + 1];

        Column(Newfm network, int index, int firstPiece) {
            this.firstPiece = firstPiece;
            input = network.inputs().get(index);
            DoubleStream inside = network.hyperboxes().stream()
                    .flatMapToDouble(box -> Arrays.stream(box.sets().get(index).vertices()))
                    .filter(vertex -> vertex > 0 && vertex <= 1);
            starts = DoubleStream.concat(DoubleStream.of(0, Math.nextUp(1f)), inside)
                    .sorted()
                    .toArray();
            for (int cell = 0, piece = 0; cell <= CELLS; cell++) {
                piece = pieceOf((double) cell / CELLS, piece);
                piecesOfCells[cell] = piece;
            }
        }

        int pieceOf(double scaled, int earliest) {
            int piece = earliest;
            while (scaled >= starts[piece + 1]) {
                piece++;
            }
            return piece;
        }
    }
}
