package org.nasion.report;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nasion.recording.Span;
import org.nasion.report.form.Content;
import org.nasion.report.form.Section;
import org.nasion.report.form.Text;

/**
 * What Nasion fills in, with the reader's changes to its statements.
 *
 * @param reviewDigest changes whenever a decision changes what a report says
 * @param seizures the confirmed ones; in a report of 0.1.0, the first of them when there are very many
 * @param notes what reviewers wrote, likewise
 */
public record Facts(
        String reviewDigest,
        List<Fact> technical,
        List<Fact> eeg,
        List<String> notices,
        List<String> reviewers,
        Timeline timeline,
        Excerpt<Group> groups,
        Excerpt<Seizure> seizures,
        Excerpt<Note> notes) {

    /** With the content's statements in place of these. */
    Facts saying(Content content) {
        List<Fact> ofTechnique = factsIn(content, Section.TECHNICAL, Section.APPENDIX);
        return new Facts(
                reviewDigest,
                ofTechnique,
                factsIn(content, Section.DESCRIPTION),
                notices,
                reviewers,
                timeline,
                groups,
                seizures,
                notes);
    }

    Facts withoutStatements() {
        return new Facts(reviewDigest, List.of(), List.of(), notices, reviewers, timeline, groups, seizures, notes);
    }

    private static List<Fact> factsIn(Content content, Section... sections) {
        return Stream.of(sections)
                .flatMap(section -> content.in(section).stream())
                .map(line -> new Fact(line.label().toString(), (line.text() + " " + line.caveat()).strip()))
                .toList();
    }

    /** Without the reviewers' names. The second function cleans words of Nasion's that may hold a name. */
    Facts deidentified(UnaryOperator<String> freeText, UnaryOperator<String> titles) {
        UnaryOperator<String> channel =
                name -> Text.channel(name).deidentified(freeText).toString();
        List<Timeline.Lane> lanes = timeline.lanes().stream()
                .map(lane -> new Timeline.Lane(titles.apply(lane.title()), lane.role(), lane.heights()))
                .toList();
        return new Facts(
                reviewDigest,
                technical.stream()
                        .map(fact -> new Fact(fact.label(), titles.apply(fact.text())))
                        .toList(),
                eeg.stream()
                        .map(fact -> new Fact(fact.label(), titles.apply(fact.text())))
                        .toList(),
                notices.stream().map(freeText).toList(),
                List.of(),
                new Timeline(timeline.durationMicros(), lanes),
                groups.map(group -> new Group(
                        titles.apply(group.title()),
                        channel.apply(group.channel()),
                        group.summary(),
                        group.names().stream().map(channel).toList(),
                        group.microvolts(),
                        group.rateHz(),
                        group.peakSample())),
                seizures.map(seizure -> new Seizure(
                        seizure.span(),
                        OwnNames.inList(seizure.where()).deidentified(freeText).toString())),
                notes.map(
                        note -> new Note(note.micros(), titles.apply(note.about()), freeText.apply(note.text()), "")));
    }

    /** One labelled statement. */
    public record Fact(String label, String text) {}

    /** The first entries of a list of {@code total}. */
    public record Excerpt<T>(List<T> first, int total) {
        static <T> Excerpt<T> whole(List<T> all) {
            return new Excerpt<>(all, all.size());
        }

        Excerpt<T> map(UnaryOperator<T> change) {
            return new Excerpt<>(first.stream().map(change).toList(), total);
        }
    }

    /** A confirmed seizure; {@code where} lists its channels. */
    public record Seizure(Span span, String where) {}

    /** A reviewer's note, or a comment on a mark. */
    public record Note(long micros, String about, String text, String reviewer) {}

    /**
     * A finding's figure: the average of its discharges, or an excerpt of its pattern.
     *
     * @param channel the strongest that its marks name
     * @param microvolts a row for each name, against the common average; no rows when none could be read
     * @param peakSample where the members were aligned, and the map is taken
     */
    public record Group(
            String title,
            String channel,
            String summary,
            List<String> names,
            float[][] microvolts,
            double rateHz,
            int peakSample) {}
}
