package org.nasion.group;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.review.Review;

/**
 * Keeps one review's spike marks in groups, and stores what reviewers split, merge and rename. Every call uses the disk,
 * and leaves the marks with their groups set. An edit covers the marks at every confidence.
 */
public final class SpikeGroups {
    private static final String DOCUMENT = "groups";
    private static final int LONGEST_NAME = 60;

    private final Review review;

    public SpikeGroups(Review review) {
        this.review = review;
    }

    /** Groups the marks as they now stand. The same marks and edits always give the same groups. */
    public synchronized void update() {
        review.setGroups(Grouping.of(
                spikes().toList(),
                review.marks().stream()
                        .filter(mark -> mark.kind() == MarkKind.PATTERN)
                        .toList(),
                readableEdits()));
    }

    /** Moves the marks out of their group into a new one, and gives its name. */
    public String split(String group, Collection<String> markIds) {
        Set<String> ids = Set.copyOf(markIds);
        List<Mark> members = membersOf(List.of(group));
        return split(
                group,
                members,
                members.stream().filter(mark -> ids.contains(mark.id())).toList());
    }

    /** Splits a group where its members shown from that confidence differ most, and gives the new group's name. */
    public String splitByLikeness(String group, double leastConfidence) {
        List<Mark> members = membersOf(List.of(group));
        List<Mark> shown =
                members.stream().filter(mark -> mark.shownFrom(leastConfidence)).toList();
        return split(group, members, Grouping.smallerHalf(shown, members));
    }

    private String split(String group, List<Mark> members, List<Mark> leaving) {
        if (leaving.isEmpty() || leaving.size() == members.size()) {
            throw new ProblemException("\"" + group + "\" cannot be split so: one part would be empty");
        }
        String name = new GroupNames(names()).of(leaving);
        Set<String> ids = leaving.stream().map(Mark::id).collect(Collectors.toSet());
        List<Mark> staying =
                members.stream().filter(mark -> !ids.contains(mark.id())).toList();
        edit(edits -> edits.with(Map.of(group, staying, name, leaving)));
        return name;
    }

    /** Makes one group of several. It keeps the first one's name. */
    public void merge(List<String> groups) {
        List<Mark> members = membersOf(groups);
        edit(edits -> edits.with(Map.of(groups.get(0), members)));
    }

    /** Gives the new name as it was stored, without surrounding space or control characters. */
    public String rename(String group, String wanted) {
        String name = wanted.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
        if (name.isEmpty() || name.equalsIgnoreCase("n/a") || name.length() > LONGEST_NAME) {
            throw new ProblemException("A group's name takes 1 to " + LONGEST_NAME + " characters, and is not n/a");
        }
        if (!name.equals(group) && names().contains(name)) {
            throw new ProblemException("Another group is named \"" + name + "\"; merge the two instead");
        }
        List<Mark> members = membersOf(List.of(group));
        edit(edits -> edits.with(Map.of(name, members)));
        return name;
    }

    /** Takes back the last split, merge or renaming; false when there is none. */
    public boolean undoEdit() {
        if (edits().edits().isEmpty()) {
            return false;
        }
        edit(GroupEdits::withoutLast);
        return true;
    }

    /** The names that came from a split, merge or renaming, and so may have been typed by a person. */
    public Set<String> editedNames() {
        return edits().edits().stream()
                .flatMap(List::stream)
                .map(GroupEdits.Pin::group)
                .collect(Collectors.toSet());
    }

    /** Groups are only an aid, so edits that cannot be read must not stop an export. They stay stored, and the next edit reports them. */
    private GroupEdits readableEdits() {
        String json = review.documents().read(DOCUMENT).orElse("");
        try {
            return GroupEdits.parse(json);
        } catch (ProblemException unreadable) {
            return GroupEdits.NONE;
        }
    }

    private GroupEdits edits() {
        return GroupEdits.parse(review.documents().read(DOCUMENT).orElse(""));
    }

    private void edit(Function<GroupEdits, GroupEdits> change) {
        review.documents()
                .change(DOCUMENT, json -> change.apply(GroupEdits.parse(json)).toJson());
        update();
    }

    private Stream<Mark> spikes() {
        return review.marks().stream().filter(mark -> mark.kind() == MarkKind.SPIKE);
    }

    private Set<String> names() {
        return spikes().map(Mark::group).collect(Collectors.toSet());
    }

    private List<Mark> membersOf(List<String> groups) {
        return spikes().filter(mark -> groups.contains(mark.group())).toList();
    }
}
