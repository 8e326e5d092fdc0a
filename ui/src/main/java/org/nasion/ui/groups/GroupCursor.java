package org.nasion.ui.groups;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nasion.group.SpikeGroup;
import org.nasion.mark.Mark;

/** Which group and member the reader is on, and which are picked. It holds names and ids, so it outlasts a new list of groups. */
final class GroupCursor {
    private final Set<String> picked = new HashSet<>();
    private final Set<String> ticked = new LinkedHashSet<>();
    private List<SpikeGroup> groups = List.of();
    private int group;
    private int member;

    /** Stays with the same member or else the same group, and forgets picks that are no longer on show. */
    void follow(List<SpikeGroup> others) {
        String name = group().map(SpikeGroup::name).orElse("");
        Optional<Mark> before = member();
        groups = others;
        int same = indexOf(name);
        group = same >= 0 ? same : clamped(group, groups.size());
        member = same >= 0 ? before.map(this::placeOf).orElse(0) : 0;
        if (!picked.isEmpty()) {
            picked.retainAll(members().stream().map(Mark::id).collect(Collectors.toSet()));
        }
        ticked.removeIf(other -> indexOf(other) < 0);
    }

    private int indexOf(String name) {
        return IntStream.range(0, groups.size())
                .filter(index -> groups.get(index).name().equals(name))
                .findFirst()
                .orElse(-1);
    }

    private int placeOf(Mark mark) {
        int found = Collections.binarySearch(members(), mark, Mark.BY_ONSET);
        return clamped(found >= 0 ? found : -found - 1, members().size());
    }

    private static int clamped(int index, int count) {
        return Math.max(0, Math.min(count - 1, index));
    }

    List<SpikeGroup> groups() {
        return groups;
    }

    Optional<SpikeGroup> group() {
        return groups.isEmpty() ? Optional.empty() : Optional.of(groups.get(group));
    }

    int groupIndex() {
        return group;
    }

    List<Mark> members() {
        return group().map(SpikeGroup::members).orElse(List.of());
    }

    Optional<Mark> member() {
        return groups.isEmpty() ? Optional.empty() : Optional.of(members().get(member));
    }

    int memberIndex() {
        return member;
    }

    void goToGroup(int index) {
        if (clamped(index, groups.size()) != group) {
            group = clamped(index, groups.size());
            member = 0;
            picked.clear();
        }
    }

    void goToGroup(String name) {
        if (indexOf(name) >= 0) {
            goToGroup(indexOf(name));
        }
    }

    void goTo(Mark mark) {
        goToGroup(mark.group());
        if (indexOf(mark.group()) >= 0) {
            member = placeOf(mark);
        }
    }

    void goToMember(int index) {
        member = clamped(index, members().size());
    }

    /** Moves, and picks every member on the way. */
    void pickTo(int index) {
        int from = member;
        goToMember(index);
        if (!groups.isEmpty()) {
            members()
                    .subList(Math.min(from, member), Math.max(from, member) + 1)
                    .forEach(mark -> picked.add(mark.id()));
        }
    }

    void togglePick() {
        member().filter(mark -> !picked.remove(mark.id())).ifPresent(mark -> picked.add(mark.id()));
    }

    void pickAll() {
        members().forEach(mark -> picked.add(mark.id()));
    }

    void clearPicks() {
        picked.clear();
        ticked.clear();
    }

    boolean isPicked(Mark mark) {
        return picked.contains(mark.id());
    }

    int pickedCount() {
        return picked.size();
    }

    /** What a decision is about: the picked members, or else the one at the cursor. */
    List<Mark> chosen() {
        return picked.isEmpty()
                ? member().stream().toList()
                : members().stream().filter(this::isPicked).toList();
    }

    void toggleTick() {
        group().filter(current -> !ticked.remove(current.name())).ifPresent(current -> ticked.add(current.name()));
    }

    boolean isTicked(SpikeGroup other) {
        return ticked.contains(other.name());
    }

    /** What a merge is about: the ticked groups and the current one, largest first. */
    List<String> toMerge() {
        return IntStream.range(0, groups.size())
                .filter(index -> index == group || isTicked(groups.get(index)))
                .mapToObj(index -> groups.get(index).name())
                .toList();
    }
}
