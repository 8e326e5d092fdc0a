package org.nasion.analysis.schizophrenia.common;

/** A trained screen of either method; also the parameters of its model. */
public interface Screen {
    /** Of the features and of the parameters' layout. */
    int VERSION = 1;

    int version();

    /** For a minute that {@link Minute#serves} this screen's method. */
    Verdict judge(Minute minute);
}
