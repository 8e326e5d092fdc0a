package org.nasion.analysis.change.common;

/** How one method scores a candidate; also the parameters of its model. */
public interface ChangeClassifier {

    /** 0 at the default sensitivity. */
    double logOdds(float[] features);

    /** The name under which the features are kept in a mark's evidence. */
    String featuresName();
}
