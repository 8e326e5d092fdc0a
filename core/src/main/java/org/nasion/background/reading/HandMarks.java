package org.nasion.background.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nasion.background.Regions;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.trait.Term;
import org.nasion.recording.Electrode;

/** A reader's notes of one term in one region, in order of time. */
public record HandMarks(Term term, String region, List<Mark> marks) {
    /** The confirmed ones, in the order of the terms. */
    public static List<HandMarks> among(List<Mark> all) {
        Map<List<Object>, HandMarks> alike = new LinkedHashMap<>();
        for (Mark mark : all) {
            if (mark.kind() == MarkKind.NOTE && mark.status().isConfirmed()) {
                Term.of(mark.finding().subtype()).ifPresent(term -> {
                    String region = Regions.nameOf(mark.finding().channels().stream()
                            .flatMap(channel -> Stream.of(channel.split("-", -1)))
                            .flatMap(name -> Electrode.named(name).stream())
                            .toList());
                    alike.computeIfAbsent(List.of(term, region), key -> new HandMarks(term, region, new ArrayList<>()))
                            .marks()
                            .add(mark);
                });
            }
        }
        return alike.values().stream()
                .sorted(Comparator.comparing(HandMarks::term))
                .toList();
    }

    /** Such as "Focal slowing, left temporal". */
    public String title() {
        return term.title() + (region.isEmpty() ? "" : ", " + region);
    }
}
