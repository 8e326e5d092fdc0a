package org.nasion.learning.network;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A network in JSON.
 *
 * @param sizes the inputs, each hidden layer's units, and the outputs
 * @param values big-endian 32-bit floats, in Base64: the inputs' means, their deviations, then each unit's weights and
 *     bias, layer by layer
 */
record StoredNetwork(int version, int[] sizes, byte[] values) {
    private static final int VERSION = 1;

    static StoredNetwork of(Network network) {
        int[] sizes = IntStream.concat(
                        IntStream.of(network.inputs()),
                        network.layers().stream().mapToInt(Layer::outputs))
                .toArray();
        byte[] values = new byte[Math.toIntExact(byteCount(sizes))];
        rowsOf(network).forEach(ByteBuffer.wrap(values).asFloatBuffer()::put);
        return new StoredNetwork(VERSION, sizes, values);
    }

    Network toNetwork() {
        if (version != VERSION
                || sizes.length < 2
                || Arrays.stream(sizes).anyMatch(size -> size < 1)
                || values.length != byteCount(sizes)) {
            throw new IllegalArgumentException("The network's version, shape and weights do not fit together");
        }
        Network network = new Network(
                new Standardiser(new float[sizes[0]], new float[sizes[0]]),
                IntStream.range(1, sizes.length)
                        .mapToObj(layer -> Layer.zero(sizes[layer - 1], sizes[layer]))
                        .toList());
        FloatBuffer floats = ByteBuffer.wrap(values).asFloatBuffer();
        if (IntStream.range(0, floats.limit()).anyMatch(index -> !Float.isFinite(floats.get(index)))) {
            throw new IllegalArgumentException("The network holds a weight that is no number");
        }
        rowsOf(network).forEach(floats::get);
        return network;
    }

    private static List<float[]> rowsOf(Network network) {
        return Stream.concat(
                        Stream.of(
                                network.standardiser().means(),
                                network.standardiser().deviations()),
                        network.layers().stream().flatMap(layer -> Arrays.stream(layer.units())))
                .toList();
    }

    private static long byteCount(int[] sizes) {
        long weights = IntStream.range(1, sizes.length)
                .mapToLong(layer -> (sizes[layer - 1] + 1L) * sizes[layer])
                .sum();
        return Float.BYTES * (2L * sizes[0] + weights);
    }
}
