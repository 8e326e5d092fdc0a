package org.nasion.mark.trait;

/** How much of a reader's attention a kind of mark asks for. */
public enum Attention {
    /** It waits in the review queue from the start. */
    FINDING,
    /** It helps to read the findings, and joins the queue only when asked for. */
    CONTEXT
}
