package org.nasion.group;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.base.Json;
import org.nasion.base.ProblemException;
import org.nasion.mark.Mark;

/**
 * The splits, merges and renamings of one recording, oldest first. Each pins marks to a group's name by channel and time
 * instead of by id, so it outlasts a new analysis.
 */
record GroupEdits(int version, List<List<Pin>> edits) {
    private static final int VERSION = 1;
    private static final long SAME_MILLIS = 40;

    static final GroupEdits NONE = new GroupEdits(VERSION, List.of());

    /** The marks at one channel that go to one group, by their middles. */
    record Pin(String group, String channel, List<Long> millis) {}

    static GroupEdits parse(String json) {
        if (json.isEmpty()) {
            return NONE;
        }
        try {
            JsonNode root = Json.MAPPER.readTree(json);
            if (root.path("version").asInt() > VERSION) {
                throw new ProblemException("This recording's groups were edited by a newer version of Nasion");
            }
            return Json.MAPPER
                    .readerFor(GroupEdits.class)
                    .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(root);
        } catch (IOException e) {
            throw new ProblemException("The stored edits of this recording's groups are damaged", e);
        }
    }

    String toJson() {
        try {
            return Json.MAPPER.writeValueAsString(this);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** One more edit, which puts the marks in the named groups. */
    GroupEdits with(Map<String, List<Mark>> membersByName) {
        List<Pin> pins = new ArrayList<>();
        new TreeMap<>(membersByName)
                .forEach((name, members) -> members.stream()
                        .collect(Collectors.groupingBy(
                                GroupEdits::channelOf,
                                TreeMap::new,
                                Collectors.mapping(GroupEdits::millisOf, Collectors.toList())))
                        .forEach((channel, millis) -> pins.add(new Pin(name, channel, millis))));
        return new GroupEdits(
                VERSION, Stream.concat(edits.stream(), Stream.of(pins)).toList());
    }

    GroupEdits withoutLast() {
        return new GroupEdits(VERSION, edits.subList(0, Math.max(0, edits.size() - 1)));
    }

    /** The group's name by id, for the marks that an edit names. A later edit overrides an earlier one. */
    Map<String, String> pinned(List<Mark> spikes) {
        Map<String, String> groups = new HashMap<>();
        if (edits.isEmpty()) {
            return groups;
        }
        Map<String, NavigableMap<Long, List<Mark>>> index = new HashMap<>();
        spikes.forEach(mark -> index.computeIfAbsent(channelOf(mark), unused -> new TreeMap<>())
                .computeIfAbsent(millisOf(mark), unused -> new ArrayList<>(1))
                .add(mark));
        edits.stream().flatMap(List::stream).forEach(pin -> {
            NavigableMap<Long, List<Mark>> byTime = index.getOrDefault(pin.channel(), Collections.emptyNavigableMap());
            pin.millis().forEach(millis -> nearest(byTime, millis).forEach(mark -> groups.put(mark.id(), pin.group())));
        });
        return groups;
    }

    private static List<Mark> nearest(NavigableMap<Long, List<Mark>> byTime, long millis) {
        List<Mark> exact = byTime.get(millis);
        return exact != null
                ? exact
                : byTime.subMap(millis - SAME_MILLIS, millis + SAME_MILLIS).entrySet().stream()
                        .min(Comparator.comparingLong(entry -> Math.abs(entry.getKey() - millis)))
                        .map(Map.Entry::getValue)
                        .orElse(List.of());
    }

    private static String channelOf(Mark mark) {
        return mark.finding().channels().isEmpty()
                ? ""
                : mark.finding().channels().get(0);
    }

    private static long millisOf(Mark mark) {
        return mark.span().middleMicros() / 1000;
    }
}
