package org.nasion.recording.filters;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.nasion.recording.Channel;

/** How a channel's prefilter text says that its artifacts were reduced, so that no copy of it passes for the recording. */
public final class Processing {
    private static final Pattern WORDS = Pattern.compile("Artifacts reduced \\((?:muscle|eye|electrode|ECG|, )+\\)");

    private Processing() {}

    /** It goes first, since a header may cut the text short. */
    public static String addedTo(String prefilter, String kinds) {
        return ("Artifacts reduced (" + kinds + ") " + prefilter).strip();
    }

    /** The fixed words alone, which hold nothing that anyone typed. */
    public static Optional<String> of(Channel channel) {
        return WORDS.matcher(channel.prefilter())
                .results()
                .map(MatchResult::group)
                .findFirst();
    }

    /** For the reader of such a file. */
    public static Optional<String> notice(List<Channel> channels) {
        return channels.stream()
                .flatMap(channel -> of(channel).stream())
                .findFirst()
                .map(words -> words + ": this file holds processed signals, not the recording.");
    }
}
