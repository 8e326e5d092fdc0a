package org.nasion.learning.hmm;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** What each state emits. An observation is a vector; for discrete outputs, of one number, the symbol. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = DiscreteOutputs.class, name = "discrete"),
    @JsonSubTypes.Type(value = GaussianOutputs.class, name = "gaussian")
})
@Deprecated
public sealed interface Outputs permits DiscreteOutputs, GaussianOutputs {
    int states();

    double logDensity(int state, double[] observation);

    /**
     * The maximisation step.
     *
     * @param occupancy by observation and state, the probability of having been in that state
     * @param priorCount how many observations of each state these present outputs count for
     */
    Outputs refitted(List<double[]> observations, List<double[]> occupancy, double priorCount);
}
