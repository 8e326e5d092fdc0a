package org.nasion.report.form;

import java.util.function.UnaryOperator;
import org.nasion.base.Digests;
import org.nasion.display.naming.ElectrodeNames;

/**
 * One labelled statement that Nasion fills in, and that the reader may reword or remove. A blank one is not printed.
 *
 * @param key names it in the draft's edits; that of a finding, a seizure or a note holds while that does
 * @param standIn whether the text only says that nothing is known, and waits to be replaced
 * @param caveat says who has not confirmed it, and is printed whatever the text is changed to
 */
public record Line(String key, Topic topic, Text label, Text text, boolean standIn, String caveat) {
    private static final int KEY_DIGITS = 8;

    public static Line of(Topic topic, Text text) {
        return new Line(topic.key(), topic, Text.of(topic.label()), text, false, "");
    }

    public static Line of(Topic topic, String words) {
        return of(topic, Text.of(words));
    }

    /** A line of which Nasion knows nothing. With no words it is printed only if the reader writes some. */
    public static Line unknown(Topic topic, String words) {
        return new Line(topic.key(), topic, Text.of(topic.label()), Text.of(words), true, "");
    }

    /** One of several under a topic, told from the others by the name. */
    public static Line item(Topic topic, String name, Text label, Text text, String caveat) {
        return new Line(keyOf(topic, name), topic, label, text, false, caveat);
    }

    public static String keyOf(Topic topic, String name) {
        return topic.key() + "-" + Digests.hex(name, KEY_DIGITS);
    }

    public Line withCaveat(String other) {
        return new Line(key, topic, label, text, standIn, other);
    }

    public boolean isItem() {
        return !key.equals(topic.key());
    }

    public Line withText(Text other) {
        return new Line(key, topic, label, other, false, caveat);
    }

    public Line naming(ElectrodeNames names) {
        return new Line(key, topic, label.naming(names), text.naming(names), standIn, caveat);
    }

    Line deidentified(UnaryOperator<String> freeText) {
        boolean alwaysIdentifies =
                !standIn && (topic == Topic.REFERRER || topic == Topic.ORDER || topic == Topic.REVIEWERS);
        Text kept = alwaysIdentifies ? Text.NONE : text.deidentified(freeText);
        return new Line(key, topic, label.deidentified(freeText), kept, standIn, caveat);
    }
}
