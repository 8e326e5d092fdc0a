package org.nasion.mark.seizure;

import java.util.List;
import java.util.stream.Stream;

/** One thing that a reader can say about a seizure or a clinical event, with the usual answers. Any other text will do as well. */
@SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed
public enum Aspect {
    TYPE(
            "type",
            "focal aware",
            "focal impaired awareness",
            "focal to bilateral tonic-clonic",
            "generalised tonic-clonic",
            "absence",
            "myoclonic",
            "tonic",
            "atonic",
            "epileptic spasms",
            "electrographic only",
            "unclassified"),
    SIDE("side", "left", "right", "bilateral", "generalised", "midline", "unclear"),
    REGION("region", "frontal", "temporal", "central", "parietal", "occipital", "hemispheric", "unclear"),
    SPREAD("spread", "stays local", "within the hemisphere", "to the other side", "to both sides"),
    /** Several, separated by commas. */
    SIGNS(
            "signs",
            "aura",
            "behavioural arrest",
            "staring",
            "oral automatisms",
            "manual automatisms",
            "head turning",
            "dystonic posturing",
            "stiffening",
            "jerking",
            "hyperkinetic movements",
            "vocalisation",
            "speech arrest",
            "fall",
            "none seen");

    private final String word;
    private final List<String> choices;

    Aspect(String word, String... choices) {
        this.word = word;
        this.choices = List.of(choices);
    }

    /** Its name in stored decisions. */
    public String word() {
        return word;
    }

    public List<String> choices() {
        return choices;
    }

    /** Whether the answer consists of the listed words alone, and so can identify nobody. */
    public boolean isListed(String answer) {
        return Stream.of(answer.split(",")).map(String::strip).allMatch(choices::contains);
    }
}
