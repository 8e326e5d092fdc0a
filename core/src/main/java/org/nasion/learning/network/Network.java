package org.nasion.learning.network;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;

/**
 * A small feed-forward classifier: standardised inputs, rectified hidden layers, and one sigmoid output or a softmax
 * over several. It never changes, threads may share it, and Jackson writes and reads it as a field of any record.
 * {@link Trainer} makes one.
 */
@Deprecated
public final class Network {
    private final Standardiser standardiser;
    private final List<Layer> layers;

    Network(Standardiser standardiser, List<Layer> layers) {
        this.standardiser = standardiser;
        this.layers = List.copyOf(layers);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Network read(StoredNetwork stored) {
        return stored.toNetwork();
    }

    @JsonValue
    StoredNetwork stored() {
        return StoredNetwork.of(this);
    }

    public int inputs() {
        return layers.get(0).inputs();
    }

    public int outputs() {
        return layers.get(layers.size() - 1).outputs();
    }

    /** Working space for one thread. */
    public Scorer scorer() {
        return new Scorer(this);
    }

    /** The same network with one output's log-odds moved, which sets its operating point. */
    public Network shifted(int output, double logOdds) {
        List<Layer> copies = copyOfLayers();
        Layer last = copies.get(copies.size() - 1);
        last.units()[output][last.inputs()] += (float) logOdds;
        return new Network(standardiser, copies);
    }

    Standardiser standardiser() {
        return standardiser;
    }

    List<Layer> layers() {
        return layers;
    }

    List<Layer> copyOfLayers() {
        return layers.stream().map(Layer::copy).toList();
    }
}
