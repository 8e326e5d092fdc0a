package org.nasion.group;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the recurring signatures: leader clustering (Hartigan 1975, chapter 3), then turns of k-means and of merging
 * centres that differ by no more than their noise. Nothing is random.
 */
final class Clustering {
    /** A discharge belongs to the nearest centre within this distance. */
    static final float MEMBER_DISTANCE = 0.5f;

    private static final float LEADER_DISTANCE = 0.35f;
    private static final float SAME_DISTANCE = 0.25f;
    /** How far the background takes one discharge from its source's signature. A mean of n is n times nearer. */
    private static final float NOISE_DISTANCE = 0.3f;

    private static final int LEAST_MEMBERS = 3;
    private static final int MOST_LEADERS = 300;
    private static final int MOST_CENTRES = 60;
    private static final int TURNS = 4;

    private record Cluster(List<Signature> members, Signature centre) {
        static Cluster of(List<Signature> members) {
            return new Cluster(members, Signature.mean(members));
        }

        /** Below 1 when the two may be one source. */
        float apartFrom(Cluster other) {
            return centre.distanceTo(other.centre)
                    / (SAME_DISTANCE + NOISE_DISTANCE * (1f / members.size() + 1f / other.members.size()));
        }
    }

    private Clustering() {}

    /** The centres, commonest first. Earlier signatures lead, so the surest should come first. */
    static List<Signature> centres(List<Signature> signatures) {
        List<Signature> centres = new ArrayList<>();
        for (Signature signature : signatures) {
            if (centres.size() < MOST_LEADERS && signature.nearest(centres, LEADER_DISTANCE) < 0) {
                centres.add(signature);
            }
        }
        for (int turn = 1; turn <= TURNS; turn++) {
            int least = Math.min(turn, LEAST_MEMBERS);
            centres = merged(assigned(signatures, centres, MEMBER_DISTANCE)).stream()
                    .filter(cluster -> cluster.members().size() >= least)
                    .limit(turn < TURNS ? MOST_LEADERS : MOST_CENTRES)
                    .map(Cluster::centre)
                    .toList();
        }
        return centres;
    }

    /** The centres of the best split in two, started from the two signatures that lie furthest apart. */
    static List<Signature> halves(List<Signature> signatures) {
        Signature first = furthest(signatures, Signature.mean(signatures));
        List<Signature> centres = List.of(first, furthest(signatures, first));
        for (int turn = 0; turn < 2 * TURNS; turn++) {
            centres = assigned(signatures, centres, Float.MAX_VALUE).stream()
                    .map(Cluster::centre)
                    .toList();
        }
        return centres;
    }

    private static Signature furthest(List<Signature> signatures, Signature from) {
        return Collections.max(signatures, Comparator.comparingDouble(from::distanceTo));
    }

    private static List<Cluster> assigned(List<Signature> signatures, List<Signature> centres, float limit) {
        Map<Integer, List<Signature>> members = signatures.stream()
                .collect(Collectors.groupingBy(
                        signature -> signature.nearest(centres, limit), TreeMap::new, Collectors.toList()));
        members.remove(-1);
        return members.values().stream()
                .map(Cluster::of)
                .sorted(Comparator.comparingInt(cluster -> -cluster.members().size()))
                .toList();
    }

    /** Each cluster, largest first, joins the nearest earlier one that it cannot be told from. */
    private static List<Cluster> merged(List<Cluster> clusters) {
        List<Cluster> kept = new ArrayList<>();
        for (Cluster cluster : clusters) {
            int host = IntStream.range(0, kept.size())
                    .filter(index -> kept.get(index).apartFrom(cluster) < 1)
                    .boxed()
                    .min(Comparator.comparingDouble(
                            index -> kept.get(index).centre().distanceTo(cluster.centre())))
                    .orElse(-1);
            if (host < 0) {
                kept.add(cluster);
            } else {
                kept.set(
                        host,
                        Cluster.of(Stream.concat(kept.get(host).members().stream(), cluster.members().stream())
                                .toList()));
            }
        }
        return kept;
    }
}
